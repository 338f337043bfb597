import { isBlankText } from '../plain-data';
import type { ValidationError } from '../types/rule';

/** Says why a value is not one that a type of field holds. */
export type TypeCheck = (value: unknown) => ValidationError | undefined;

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
