import type { ValidationError } from '../../core/internal';
import { FORMATS } from '../reading/formats';
import type { Schema } from '../reading/schema';

// The codes and facts are those of the validators that check the same, so that one translation serves both.

const MAX_LISTED = 12;

const TYPE_WORDS = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'keys with values',
  null: 'null',
};

const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;

const shown = (value: unknown) => (typeof value === 'string' && value.trim() ? value : JSON.stringify(value));

const listed = (values: unknown[]) =>
  values.slice(0, MAX_LISTED).map(shown).join(', ') + (values.length > MAX_LISTED ? ', …' : '.');

export const MISSING: ValidationError = { code: 'ERR_FIELD_MISSING', message: 'Enter a value.' };
export const NOT_ALLOWED: ValidationError = {
  code: 'ERR_NOT_ALLOWED',
  message: 'Remove this: it is not allowed here.',
};
export const EXCLUDED: ValidationError = {
  code: 'ERR_EXCLUDED_VALUE',
  message: 'Change this: it is not allowed here.',
};
export const REPEATED: ValidationError = { code: 'ERR_DUPLICATE_ITEM', message: 'Remove the repeated item.' };
export const AMBIGUOUS: ValidationError = {
  code: 'ERR_AMBIGUOUS',
  message: 'This fits more than one of the allowed forms. Add or remove something, so that it fits only one.',
};
export const TOO_COMPLEX: ValidationError = {
  code: 'ERR_TOO_COMPLEX',
  message: 'This is nested too deeply to be checked. Simplify it.',
};

export function wrongType(types: NonNullable<Schema['type']>, value: unknown): ValidationError {
  if (!types.length) return NOT_ALLOWED;
  if (typeof value === 'number' && types.includes('integer')) {
    return { code: 'ERR_NOT_INT_NUMBER', message: 'Enter a whole number.' };
  }
  const expected = [...new Set(types)].map((type) => TYPE_WORDS[type]).join(', or ');
  // "8080" looks like a number, and 5 like text.
  const found = typeof value === 'string' && value ? 'text' : typeof value === 'number' ? 'a number' : undefined;
  return { code: 'ERR_TYPE', expected, found, message: `${found ? `This is ${found}. ` : ''}Enter ${expected}.` };
}

export const notAmong = (allowed: unknown[]): ValidationError => ({
  code: 'ERR_ONE_OF',
  allowed,
  message: `${allowed.length === 1 ? 'Use' : 'Use one of:'} ${listed(allowed)}`,
});

export const missingBeside = (label: string): ValidationError => ({
  code: 'ERR_REQUIRED_WITH',
  label,
  message: `Enter a value, since ${label} is set.`,
});

export const notBoth = (label: string): ValidationError => ({
  code: 'ERR_EXCLUDES',
  label,
  message: `Set either this or ${label}, not both.`,
});

export const noneSet = (labels: string[]): ValidationError => ({
  code: 'ERR_NONE_SET',
  labels,
  message: `Set one of: ${listed(labels)}`,
});

export const severalSet = (labels: string[]): ValidationError => ({
  code: 'ERR_SEVERAL_SET',
  labels,
  message: `Set only one of: ${listed(labels)}`,
});

export const wrongKey = (key: string, { message }: ValidationError): ValidationError => ({
  code: 'ERR_KEY',
  key,
  reason: message,
  message: `Rename this key. ${message}`,
});

export const anyOfThese = (errors: ValidationError[]): ValidationError => ({
  code: 'ERR_ANY_OF',
  errors,
  message: errors.map(({ message }) => message).join(' Or: '),
});

function wrongPattern({ pattern, examples }: Schema): ValidationError {
  const example = examples?.find((value) => typeof value === 'string');
  const message = example ? `Enter a value such as ${example}, of the form ${pattern}` : `Use the form ${pattern}`;
  return { code: 'ERR_PATTERN', pattern, example, message };
}

function wrongFormat({ formatName: format }: Schema): ValidationError {
  const { code, expected, example } = FORMATS.get(format!)!;
  return { code, format, example, message: `Enter ${expected}${example ? ` such as ${example}` : ''}.` };
}

function wrongCount({ minContains: min = 1, maxContains: max, contains }: Schema): ValidationError {
  const kind = contains!.enum ? `among: ${listed(contains!.enum)}` : `of the kind "${contains!.title ?? 'required'}".`;
  const count = max === undefined ? `at least ${counted(min, 'item')}` : `from ${min} to ${counted(max, 'item')}`;
  return { code: 'ERR_CONTAINS', min, max, message: `Include ${count} ${kind}` };
}

/** The error for each keyword that judges a value as a whole, in the order in which they are told. */
export const BY_KEYWORD = {
  enum: (schema) => notAmong(schema.enum!),
  minLength: ({ minLength: length }) =>
    length === 1 ? MISSING : { code: 'ERR_MIN_LENGTH', length, message: `Use at least ${length} characters.` },
  maxLength: ({ maxLength: length }) => ({
    code: 'ERR_MAX_LENGTH',
    length,
    message: `Use at most ${counted(length!, 'character')}.`,
  }),
  format: wrongFormat,
  pattern: wrongPattern,
  minimum: ({ minimum: min }) => ({ code: 'ERR_MIN', min, exclusive: false, message: `Enter ${min} or more.` }),
  maximum: ({ maximum: max }) => ({ code: 'ERR_MAX', max, exclusive: false, message: `Enter ${max} or less.` }),
  exclusiveMinimum: ({ exclusiveMinimum: min }) => ({
    code: 'ERR_MIN',
    min,
    exclusive: true,
    message: `Enter more than ${min}.`,
  }),
  exclusiveMaximum: ({ exclusiveMaximum: max }) => ({
    code: 'ERR_MAX',
    max,
    exclusive: true,
    message: `Enter less than ${max}.`,
  }),
  multipleOf: ({ multipleOf: step }) => ({ code: 'ERR_MULTIPLE_OF', step, message: `Enter a multiple of ${step}.` }),
  minItems: ({ minItems: length }) => ({
    code: 'ERR_MIN_ITEMS',
    length,
    message: `Add at least ${counted(length!, 'item')}.`,
  }),
  maxItems: ({ maxItems: length }) => ({
    code: 'ERR_MAX_ITEMS',
    length,
    message: `Keep at most ${counted(length!, 'item')}.`,
  }),
  contains: wrongCount,
  minProperties: ({ minProperties: length }) => ({
    code: 'ERR_MIN_KEYS',
    length,
    message: `Set at least ${counted(length!, 'value')}.`,
  }),
  maxProperties: ({ maxProperties: length }) => ({
    code: 'ERR_MAX_KEYS',
    length,
    message: `Keep at most ${counted(length!, 'value')}.`,
  }),
} satisfies Partial<Record<keyof Schema, (schema: Schema) => ValidationError>>;
