import type { ArgTypes } from '@storybook/react';
import api from 'virtual:api-docs';

/** Props that a control could not give a sensible value, or that take effect only when the field mounts. */
const UNCONTROLLED =
  /^(form|field|config|defaultValue|type|id|idAria|data-test-subj|readDefaultValueOnForm|keepUnmounted|initialNumberOfItems|defaultUnit)$/;
const SHARED = ['TextField', 'HiddenField'];

function controlFor(name: string, type: string) {
  if (UNCONTROLLED.test(name)) return { control: false as const };
  if (name === 'validateOn') return { control: 'inline-radio' as const, options: ['change', 'blur', 'submit'] };
  if (name === 'units') return { control: 'inline-radio' as const, options: ['time', 'bytes'] };
  if (name === 'locale') return { control: 'inline-radio' as const, options: ['en', 'de', 'fr'] };
  if (name === 'options' || name === 'euiFieldProps') return { control: 'object' as const };
  if (type === 'boolean') return { control: 'boolean' as const };
  if (/^number\b/.test(type)) return { control: 'number' as const };
  return {
    control:
      /^(string|ReactNode)\b/.test(type) || name === 'labelAppend' || name === 'path'
        ? ('text' as const)
        : (false as const),
  };
}

/** The props table of a component, from its source. Its own props come first. */
export function argTypesOf(component: string): ArgTypes {
  const isShared = (name: string) =>
    component.endsWith('Field') && SHARED.every((other) => api[other]!.props.some((prop) => prop.name === name));
  const rows = api[component]!.props.map(({ name, type, doc }) => {
    const category = isShared(name) && !/^(path|label|helpText|isDisabled)$/.test(name) ? 'Every widget' : undefined;
    const summary = name === 'path' ? 'string' : type.length > 60 ? undefined : type.replaceAll('Loose', 'any');
    return [name, { description: doc, table: { category, type: { summary } }, ...controlFor(name, type) }];
  });
  return { ...Object.fromEntries(rows), onSave: { table: { disable: true } } };
}
