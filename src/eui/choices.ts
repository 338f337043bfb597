import { useMemo } from 'react';
import type { FieldHook } from '../core/internal';
import { displayText } from '../react/dom-host';
import { controlOf } from './draft';

export type OptionValue = string | number | boolean;

export interface Option {
  /** What goes into the data. It keeps its type. */
  value: OptionValue;
  /** The value itself by default. */
  label?: string;
  isDisabled?: boolean;
}

export interface OptionsProps<Extra = unknown> {
  /** The choices: strings, or `{ value, label, isDisabled }`. A stored value that is not among them is shown and kept. */
  options?: readonly (string | number | (Option & Extra))[];
}

export type Choice<Extra = unknown> = Partial<Extra> & {
  /** Unique among the choices, for EUI controls that know only strings. */
  key: string;
  value: unknown;
  label: string;
  isDisabled?: boolean;
};

export const isEmpty = (value: unknown): boolean => value === '' || value == null;

/** A value as a list. A lone value where a list belongs is a list of one. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : isEmpty(value) ? [] : [value]);

/** The options, and then the stored values that they lack. */
export function toChoices<Extra>(
  options: OptionsProps<Extra>['options'] = [],
  stored: unknown[] = [],
): Choice<Extra>[] {
  const byValue = new Map<unknown, Choice<Extra>>();
  const keys = new Set<string>();
  const add = (option: { value: unknown; label?: string }) => {
    if (byValue.has(option.value)) return;
    const text = displayText(option.value);
    let key = text;
    while (keys.has(key)) key += '_';
    keys.add(key);
    byValue.set(option.value, { ...option, key, label: option.label ?? text } as Choice<Extra>);
  };
  for (const option of options) add(typeof option === 'object' ? option : { value: option });
  for (const value of stored) if (!isEmpty(value)) add({ value });
  return [...byValue.values()];
}

/** Objects are of the wrong type for a choice, and the baseline holds only a copy of them. */
const plainValues = (values: unknown[]) => values.filter((value) => typeof value !== 'object');

/** The choices of a widget that holds one value. */
export function singleChoice<Extra>(field: FieldHook, options: OptionsProps<Extra>['options']) {
  const choices = toChoices(options, [field.value]);
  return {
    choices,
    selected: choices.find(({ value }) => Object.is(value, field.value)),
    select: (key: string) => field.setValue(choices.find((choice) => choice.key === key)?.value ?? ''),
  };
}

/** The choices of a widget that holds a list. Stored values keep their order, and new ones follow the options'. */
export function useMultipleChoice(field: FieldHook, options: OptionsProps['options']) {
  const baseline = controlOf(field)?.baseline;
  const { value, setValue } = field;
  return useMemo(() => {
    const stored = plainValues(listOf(baseline));
    const choices = toChoices(options, [...stored, ...listOf(value)]);
    const selected = new Set(listOf(value));
    const toggle = (choice: Choice) => {
      const next = new Set(selected);
      if (!next.delete(choice.value)) next.add(choice.value);
      setValue(
        [...new Set([...stored, ...choices.map(({ value }) => value), ...next])].filter((value) => next.has(value)),
      );
    };
    return { choices, selected, toggle };
  }, [options, value, setValue, baseline]);
}

/** An element id for a choice. A key may hold spaces, so its position is used. */
export const idOfChoice = (rowId: string, index: number): string => `${rowId}-${index}`;
