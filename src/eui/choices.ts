import { useMemo } from 'react';
import { checkChoice, checkChoices } from '../core/internal';
import { displayText } from '../react/dom-host';
import { controlOf } from './entered';
import { useFieldType } from './use-field-type';
import type { ViewProps } from './widget-props';

export type OptionValue = string | number | boolean;

/** A choice. A bare text or number stands for one whose label is its value. */
export interface Option {
  /** What goes into the data. It keeps its type. */
  value: OptionValue;
  /** The value itself by default. */
  label?: string;
  /** It is shown, and cannot be chosen. */
  isDisabled?: boolean;
}

export interface OptionsProps<Extra = unknown> {
  /** The choices: strings, or `{ value, label, isDisabled }`. A stored value that is not among them is shown and kept. */
  options?: readonly (string | number | (Option & Extra))[];
}

/** Options under a heading. */
export interface OptionGroup {
  /** The heading over them. */
  label: string;
  /** The choices in the group. */
  options: readonly (string | number | Option)[];
}

export type Choice<Extra = unknown> = Partial<Extra> & {
  /** Unique among the choices, for EUI controls that know only strings. */
  key: string;
  value: unknown;
  label: string;
  isDisabled?: boolean;
  /** The heading that it stands under. */
  group?: string;
};

export const isEmpty = (value: unknown): boolean => value === '' || value == null;

/** A value as a list. A lone value where a list belongs is a list of one. */
export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : isEmpty(value) ? [] : [value]);

/** The options, and then the stored values that they lack. */
export function toChoices<Extra>(
  options: readonly (string | number | (Option & Extra) | OptionGroup)[] = [],
  stored: unknown[] = [],
): Choice<Extra>[] {
  const byValue = new Map<unknown, Choice<Extra>>();
  const keys = new Set<string>();
  const add = (option: { value: unknown; label?: string; group?: string }) => {
    if (byValue.has(option.value)) return;
    const text = displayText(option.value);
    let key = text;
    while (keys.has(key)) key += '_';
    keys.add(key);
    byValue.set(option.value, { ...option, key, label: option.label ?? text } as Choice<Extra>);
  };
  const addOption = (given: string | number | Option, heading?: { group: string }) => {
    const option: Option = typeof given === 'object' ? given : { value: given };
    // As in EUI, an option that has only a label stands for that.
    add({ ...option, value: option.value === undefined ? option.label : option.value, ...heading });
  };
  for (const option of options) {
    if (typeof option === 'object' && 'options' in option)
      for (const one of option.options) addOption(one, { group: option.label });
    else addOption(option);
  }
  for (const value of stored) if (!isEmpty(value)) add({ value });
  return [...byValue.values()];
}

/** Objects are of the wrong type for a choice, and the baseline holds only a copy of them. */
const plainValues = (values: unknown[]) => values.filter((value) => typeof value !== 'object');

/** The choices of a widget that holds one value. */
export function useSingleChoice<Extra>(props: ViewProps<OptionsProps<Extra>>, type: string) {
  const { field, options } = props;
  useFieldType(props, type, checkChoice);
  const choices = toChoices(options, [field.value]);
  return {
    choices,
    selected: choices.find(({ value }) => Object.is(value, field.value)),
    select: (key: string) => field.setValue(choices.find((choice) => choice.key === key)?.value ?? ''),
  };
}

/** The choices of a widget that holds a list. Stored values keep their order, and new ones follow the options'. */
export function useMultipleChoice(props: ViewProps<OptionsProps>, type: string) {
  const { field, options } = props;
  useFieldType(props, type, checkChoices, listOf);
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
