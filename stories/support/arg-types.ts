import type { ArgTypes } from '@storybook/react';
import api from 'virtual:api-docs';
import type { ApiProp } from './api';

/** Props that a control could not give a sensible value, or that take effect only when the field mounts. */
const UNCONTROLLED =
  /^(defaultValue|type|id|idAria|data-test-subj|readDefaultValueOnForm|keepUnmounted|initialNumberOfItems|defaultUnit)$/;

/** Every widget has these too, but they are the first that anyone tries. */
const PROMINENT = ['path', 'label', 'helpText', 'isReadOnly', 'isDisabled', 'compressed', 'fullWidth'];

/** This widget has no prop of its own. */
const isOfEveryWidget = ({ name, owner }: ApiProp) =>
  api.HiddenField!.props.some((other) => other.name === name && other.owner === owner);

export const isShared = (prop: ApiProp): boolean => isOfEveryWidget(prop) && !PROMINENT.includes(prop.name);

function controlFor({ name, type }: ApiProp) {
  if (UNCONTROLLED.test(name)) return { control: false as const };
  const choices =
    name === 'locale' ? ['en', 'de', 'fr'] : type.split(' | ').flatMap((part) => /^'(\w+)'$/.exec(part)?.[1] ?? []);
  if (choices.length) return { control: 'inline-radio' as const, options: choices };
  if (name === 'options' || name === 'euiFieldProps') return { control: 'object' as const };
  if (type === 'boolean' || type === 'number') return { control: type as 'boolean' | 'number' };
  return { control: /^(string|ReactNode)( |$)/.test(type) && ('text' as const) };
}

/** A row of a props table. */
export const rowOf = ({ name, type, doc, isOptional, defaultValue }: ApiProp) => ({
  name,
  description: doc,
  type: { name: 'other' as const, value: type, required: !isOptional },
  table: { type: { summary: type }, defaultValue: defaultValue === undefined ? undefined : { summary: defaultValue } },
});

/** The props table of a component, from its source. Its own props come first. */
export function argTypesOf(component: string): ArgTypes {
  const rows = api[component]!.props.map((prop) => {
    const row = rowOf(prop);
    const category = isOfEveryWidget(prop) ? (isShared(prop) ? 'Props of every widget' : 'Basics') : undefined;
    return [prop.name, { ...row, table: { ...row.table, category }, ...controlFor(prop) }];
  });
  return { ...Object.fromEntries(rows), onSave: { table: { disable: true } } };
}
