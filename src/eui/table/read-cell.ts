import {
  holdsOne,
  placeDate,
  toPlainText,
  type AnyFieldConfig,
  type DateSettings,
  type Entered,
  type ValidationError,
} from '../../core/internal';
import { toChoices, type OptionsProps } from '../choices';
import { dateNotation } from '../date/notation';
import { toValue } from '../date/use-date-codec';
import { parseNumber } from '../parsing/number';
import { toTag } from '../with-locale';
import { typeOf } from './cell-types';
import type { Column } from './column';

/** What reading a cell needs from the page. */
export interface Reading {
  locale: string;
  /** The error for text that a column cannot take. */
  refusal: ValidationError;
}

const ONE_CHOICE = /^(select|superSelect|radioGroup|cardRadioGroup|buttonGroup)$/;
const MANY_CHOICES = /^(multiSelect|checkboxGroup|multiButtonGroup)$/;

const folded = (text: string) => toPlainText(text).toLowerCase();

/** Makes what finds an option by its label or its value, in any case. */
function optionFinder({ options }: OptionsProps): (text: string) => unknown {
  const choices = toChoices(options).filter(({ isDisabled }) => !isDisabled);
  const byText = new Map<string, unknown>();
  // Later entries outrank earlier ones: exact text outranks folded text, and a label outranks a value.
  for (const fold of [folded, String]) {
    for (const part of ['key', 'label'] as const)
      for (const choice of choices) byText.set(fold(choice[part]), choice.value);
  }
  return (text) => byText.get(text) ?? byText.get(folded(text));
}

/** What gives the value for trimmed text that is not blank, or `undefined` for text that has none. */
function converter(
  type: string,
  props: Record<string, unknown>,
  locale: string,
): ((text: string) => unknown) | undefined {
  if (type === 'toggle' || type === 'checkbox') {
    return (text) => (/^(true|yes|on|1)$/i.test(text) ? true : /^(false|no|off|0)$/i.test(text) ? false : undefined);
  }
  if (type === 'number' || type === 'range') {
    return (text) => [parseNumber(text, locale)].find((number) => typeof number === 'number');
  }
  if (type === 'datePicker') {
    const notation = dateNotation({ ...props, locale });
    return (text) => {
      const written = notation.read(text);
      const date = typeof written === 'string' ? written : placeDate(written, props as DateSettings);
      return typeof date === 'string' ? undefined : toValue(date);
    };
  }
  const isComboBox = type === 'comboBox';
  if (!isComboBox && !ONE_CHOICE.test(type) && !MANY_CHOICES.test(type)) return;
  const find = optionFinder(props);
  const one = (text: string) => find(text) ?? (isComboBox && props.isFreeEntry !== false ? text : undefined);
  if (isComboBox ? holdsOne(props) : ONE_CHOICE.test(type)) return one;
  return (text) => {
    const entries = find(text) === undefined ? text.split((props.delimiter as string | undefined) ?? /[,\n]/) : [text];
    const values = [...new Set(entries.flatMap((entry) => (entry.trim() ? [one(entry.trim())] : [])))];
    return values.includes(undefined) ? undefined : values;
  };
}

/** What some text puts in a cell. Text that gives no value stays there with an error, as it would if it were typed. */
export type CellReader = (text: string) => [value: unknown, entered?: Entered];

/** Makes what reads a column's pasted text, as its widget would read it typed or chosen. */
export function cellReader(column: Column, config: AnyFieldConfig, reading: Reading): CellReader {
  const { emptyOf, typeCheck } = column.declared;
  const props = column.drawnWith(config);
  const type = typeOf(column.Component, config);
  const locale = typeof props.locale === 'string' ? toTag(props.locale) : reading.locale;
  const convert = column.given.fromText ?? converter(type, props, locale);
  return (input) => {
    if (!input.trim()) return [emptyOf!(config)];
    const value = convert ? convert(input.trim()) : input;
    if (value !== undefined) return [value];
    // A combo box holds such text in its search box, and not as an entry.
    if (type === 'comboBox') return [emptyOf!(config), { input, error: reading.refusal }];
    return [input, { input, error: typeCheck?.test(input) ?? reading.refusal }];
  };
}
