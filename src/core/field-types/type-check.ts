import { isBlankText } from '../data/plain-data';
import type { AnyFieldConfig } from '../types/field';
import type { ValidationError } from '../types/rule';

/** Says why a value is not one that a type of field holds. */
export type TypeCheck = (value: unknown) => ValidationError | undefined;

/** A type's test, and how it stands to the field's rules. */
export interface Check {
  test: TypeCheck;
  /** Its error follows those of the rules. Otherwise it replaces them. */
  isLast?: boolean;
  /** No rule judges a value that passes this. */
  isExempt?: (value: unknown) => boolean;
}

export const wrongType = (expected: string): ValidationError => ({
  code: 'ERR_TYPE',
  expected,
  message: `Enter ${expected}.`,
});

/** A blank value is of every type: whether there must be one is for `required` to say. */
export const unlessBlank =
  (check: TypeCheck): TypeCheck =>
  (value) =>
    value == null || isBlankText(value) ? undefined : check(value);

export const isScalar = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint' || Number.isFinite(value);

/**
 * What went through a serializer with no way back may be of any type, such as 'yes' for a switch. Text is the
 * exception, since its serializers, such as `trim`, give text.
 */
export function unlessSerialized(
  error: ValidationError | undefined,
  config: AnyFieldConfig,
): ValidationError | undefined {
  const isExcused =
    error?.code === 'ERR_TYPE' && error.expected !== 'text' && config.serializer && !config.deserializer;
  return isExcused ? undefined : error;
}
