import { toArray, withOwnMessage, type Loose } from '../../core/internal';
import type { ValidationError, ValidationFuncArg } from '../types';
import { indexNameField, indexPatternField, indexTemplateNameField } from './index-validators';

export type ERROR_CODE =
  | 'ERR_FIELD_MISSING'
  | 'ERR_FIELD_FORMAT'
  | 'ERR_FORMAT_ERROR'
  | 'ERR_INVALID_CHARS'
  | 'ERR_FIRST_CHAR'
  | 'ERR_MIN_LENGTH'
  | 'ERR_MAX_LENGTH'
  | 'ERR_MIN_SELECTION'
  | 'ERR_MAX_SELECTION'
  | 'ERR_LOWERCASE_STRING'
  | 'ERR_JSON_FORMAT'
  | 'ERR_GREATER_THAN_NUMBER'
  | 'ERR_SMALLER_THAN_NUMBER'
  | 'ERR_NOT_INT_NUMBER';

type Argument = Pick<ValidationFuncArg<Loose, Loose>, 'value'> & Partial<ValidationFuncArg<Loose, Loose>>;

/** It answers at once, and can be called from another validator. */
export type FieldValidator = (arg: Argument) => ValidationError<ERROR_CODE> | undefined;

type Message = string | ((facts: Partial<ValidationError>) => string);

/** `fails` gives the error's facts, or true for none. Unlike those of `hookfields/validators`, these judge a blank value. */
const refuse =
  (code: ERROR_CODE, message: Message, fails: (value: unknown, arg: Argument) => object | boolean): FieldValidator =>
  (arg) => {
    const failure = fails(arg.value, arg);
    if (!failure) return;
    const facts = failure === true ? {} : failure;
    return withOwnMessage({ code, ...facts, message: typeof message === 'function' ? message(facts) : message });
  };

const refuseText = (code: ERROR_CODE, message: Message, fails: (text: string) => object | boolean) =>
  refuse(code, message, (value) => typeof value === 'string' && fails(value));

const lengthOf = (value: unknown) => (Array.isArray(value) ? value : String(value ?? '').trim()).length;

/** An object or an array passes, and so does JSON that stands for nothing, such as `null` or `0`. */
function isJsonData(text: string): boolean {
  try {
    const data: unknown = JSON.parse(text);
    return !data || typeof data === 'object';
  } catch {
    return false;
  }
}

function isUrl(value: unknown, needsDomain: boolean): boolean {
  const address = typeof value === 'string' ? /^(?:\w+:)?\/\/(\S+)$/.exec(value)?.[1] : undefined;
  if (!address) return false;
  const dot = address.indexOf('.');
  return !needsDomain || address.startsWith('localhost') || (dot > 0 && dot < address.length - 2);
}

interface Bound {
  than: number;
  allowEquality?: boolean;
  message: Message;
}

/** A blank value counts as 0. Text that is no number is NaN, and so fails either comparison. */
const beyond = (code: ERROR_CODE, sign: 1 | -1, { than, allowEquality, message }: Bound) =>
  refuse(code, message, (value) => {
    const amount = Number(value);
    return !(amount * sign > than * sign || (allowEquality && amount === than)) && { than };
  });

/** Kibana's validator factories, with its error codes and facts. */
export const fieldValidators = {
  /** With `trimString` false, spaces count as a value. */
  emptyField: (message: Message, trimString = true): FieldValidator =>
    Object.assign(
      refuse('ERR_FIELD_MISSING', message, (value, { path }) => {
        const content = trimString && typeof value === 'string' ? value.trim() : value;
        return (content === '' || (Array.isArray(content) && !content.length)) && { path };
      }),
      { isRequired: true },
    ),

  minLengthField: ({ length = 0, message }: { length: number; message: Message }) =>
    refuse('ERR_MIN_LENGTH', message, (value) => lengthOf(value) < length && { length }),

  maxLengthField: ({ length = 0, message }: { length: number; message: Message }) =>
    refuse('ERR_MAX_LENGTH', message, (value) => lengthOf(value) > length && { length }),

  minSelectableSelectionField: ({ total = 0, message }: { total: number; message: Message }) =>
    refuse('ERR_MIN_SELECTION', message, (value) => {
      const checked = Array.isArray(value) ? value.filter((option) => option?.checked === 'on') : [];
      return checked.length < total && { total };
    }),

  /** A single string is looked for whole. */
  containsCharsField: ({ chars, message }: { chars: string | readonly string[]; message: Message }) =>
    refuseText('ERR_INVALID_CHARS', message, (text) => {
      const charsFound = toArray(chars).filter((char) => text.includes(char));
      return charsFound.length > 0 && { charsFound };
    }),

  startsWithField: ({ char, message }: { char: string; message: Message }) =>
    refuseText('ERR_FIRST_CHAR', message, (text) => text.startsWith(char) && { char }),

  startsWithCharField: (char: string) =>
    refuseText('ERR_FORMAT_ERROR', `Do not start with "${char}".`, (text) => text.startsWith(char) && { char }),

  lowerCaseStringField: (message: Message) =>
    refuseText('ERR_LOWERCASE_STRING', message, (text) => text !== text.toLowerCase()),

  isJsonField: (message: Message, { allowEmptyString = false } = {}) =>
    refuseText('ERR_JSON_FORMAT', message, (text) => (text.trim() ? !isJsonData(text) : !allowEmptyString)),

  /** With `requireTld` false, a host needs no dot. */
  urlField: (message: Message, { requireTld = true } = {}) =>
    refuse('ERR_FIELD_FORMAT', message, (value) => !isUrl(value, requireTld) && { formatType: 'URL' }),

  numberGreaterThanField: (bound: Bound) => beyond('ERR_GREATER_THAN_NUMBER', 1, bound),

  numberSmallerThanField: (bound: Bound) => beyond('ERR_SMALLER_THAN_NUMBER', -1, bound),

  isInteger: ({ message }: { message: Message }) =>
    refuse(
      'ERR_NOT_INT_NUMBER',
      message,
      (value) => !Number.isInteger(typeof value === 'string' ? Number(value) : value),
    ),

  indexNameField,
  indexPatternField,
  indexTemplateNameField,
};
