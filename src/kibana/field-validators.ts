import type { ValidationError, ValidationFuncArg } from '../core';
import type { Loose } from '../core/internal';
import { isBlank, rule } from '../validators/define';
import { numberOf } from '../validators/numbers/number-rule';
import { charsIn } from '../validators/text/characters';
import { findJsonError } from '../core/field-types/find-json-error';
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
  | 'ERR_LOWERCASE_STRING'
  | 'ERR_JSON_FORMAT'
  | 'ERR_GREATER_THAN_NUMBER'
  | 'ERR_SMALLER_THAN_NUMBER'
  | 'ERR_NOT_INT_NUMBER';

/** It answers at once, and can be called from another validator. */
export type FieldValidator = (arg: ValidationFuncArg<Loose, Loose>) => ValidationError<ERROR_CODE> | undefined;

type Message = string | ((facts: Partial<ValidationError>) => string);

/** `fails` gives the error's facts, or true for none. Unlike ours, these rules judge a blank value too. */
const refuse = (
  code: ERROR_CODE,
  message: Message,
  fails: (value: unknown, arg: ValidationFuncArg) => object | boolean,
): FieldValidator =>
  rule(code, { message }, (value, arg) => {
    const facts = fails(value, arg);
    return facts && { ...(facts as object), message: '' };
  }) as FieldValidator;

const refuseText = (code: ERROR_CODE, message: Message, fails: (text: string) => object | boolean) =>
  refuse(code, message, (value) => typeof value === 'string' && fails(value));

const lengthOf = (value: unknown) =>
  typeof value === 'string' ? value.trim().length : Array.isArray(value) ? value.length : NaN;

/** A blank value counts as 0. Text that is no number is NaN, and so fails every comparison that it must pass. */
const amountOf = (value: unknown) => (isBlank(value) ? 0 : numberOf(value));

function isUrl(text: string): boolean {
  const host = /^(?:[a-z][a-z\d+.-]*:)?\/\/(?:[^\s/?#@]*@)?([^\s/?#:@]+)(?:[:/?#]\S*)?$/i.exec(text)?.[1];
  return host === 'localhost' || /^[^.]+\.[^.]/.test(host ?? '');
}

interface Bound {
  than: number;
  allowEquality?: boolean;
  message: Message;
}

const beyond = (code: ERROR_CODE, sign: 1 | -1, { than, allowEquality, message }: Bound) =>
  refuse(code, message, (value) => {
    const excess = (amountOf(value) - than) * sign;
    return !(allowEquality ? excess >= 0 : excess > 0) && { than };
  });

/** Kibana's validator factories, with its error codes and facts. */
export const fieldValidators = {
  emptyField: (message: Message): FieldValidator =>
    Object.assign(
      refuse('ERR_FIELD_MISSING', message, (value, { path }) => lengthOf(value) === 0 && { path }),
      { isRequired: true },
    ),

  minLengthField: ({ length, message }: { length: number; message: Message }) =>
    refuse('ERR_MIN_LENGTH', message, (value) => lengthOf(value) < length && { length }),

  maxLengthField: ({ length, message }: { length: number; message: Message }) =>
    refuse('ERR_MAX_LENGTH', message, (value) => lengthOf(value) > length && { length }),

  minSelectableSelectionField: ({ total, message }: { total: number; message: Message }) =>
    refuse('ERR_MIN_SELECTION', message, (value) => {
      const checked = Array.isArray(value) ? value.filter((option) => option?.checked === 'on') : [];
      return checked.length < total && { total };
    }),

  containsCharsField: ({ chars, message }: { chars: string | readonly string[]; message: Message }) =>
    refuseText('ERR_INVALID_CHARS', message, (text) => {
      const charsFound = charsIn(text, chars);
      return charsFound.length > 0 && { charsFound };
    }),

  startsWithField: ({ char, message }: { char: string; message: Message }) =>
    refuseText('ERR_FIRST_CHAR', message, (text) => text.startsWith(char) && { char }),

  startsWithCharField: (char: string) =>
    refuseText('ERR_FORMAT_ERROR', `Do not start with "${char}".`, (text) => text.startsWith(char) && { char }),

  lowerCaseStringField: (message: Message) =>
    refuseText('ERR_LOWERCASE_STRING', message, (text) => text !== text.toLowerCase()),

  isJsonField: (message: Message, { allowEmptyString = false } = {}) =>
    refuseText('ERR_JSON_FORMAT', message, (text) =>
      isBlank(text) ? !allowEmptyString : !/^\s*[[{]/.test(text) || !!findJsonError(text),
    ),

  urlField: (message: Message) =>
    refuse(
      'ERR_FIELD_FORMAT',
      message,
      (value) => !(typeof value === 'string' && isUrl(value)) && { formatType: 'URL' },
    ),

  numberGreaterThanField: (bound: Bound) => beyond('ERR_GREATER_THAN_NUMBER', 1, bound),

  numberSmallerThanField: (bound: Bound) => beyond('ERR_SMALLER_THAN_NUMBER', -1, bound),

  isInteger: ({ message }: { message: Message }) =>
    refuse('ERR_NOT_INT_NUMBER', message, (value) => !Number.isInteger(amountOf(value))),

  indexNameField,
  indexPatternField,
  indexTemplateNameField,
};
