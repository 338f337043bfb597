import { internalOf } from '../data/link';
import { isBlocking } from '../rules/error';
import type { FieldHook } from '../types/field';
import type { ValidationError } from '../types/rule';
import type { FieldHandle } from './field-handle';

/** The errors to draw: while someone types, only those of a kind that was already on screen. */
export function visibleErrors(field: Pick<FieldHook, 'errors' | 'isChangingValue'>): ValidationError[] {
  if (!field.errors.length || !field.isChangingValue) return field.errors;
  const shown = internalOf<FieldHandle>(field)?.shownErrors ?? [];
  const kind = (error: ValidationError) => error.code ?? error.message;
  return field.errors.filter((error) => shown.some((other) => kind(other) === kind(error)));
}

/**
 * What a widget should show as its error. A new error is held back while someone types, and a warning is no error.
 *
 * @example
 * const { isInvalid, errorMessage } = getFieldValidityAndErrorMessage(field);
 */
export function getFieldValidityAndErrorMessage(field: Pick<FieldHook, 'errors' | 'isChangingValue'>): {
  isInvalid: boolean;
  errorMessage: string | null;
} {
  const error = visibleErrors(field).find(isBlocking);
  return { isInvalid: !!error, errorMessage: error ? error.message : null };
}
