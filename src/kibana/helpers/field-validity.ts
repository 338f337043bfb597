import type { FieldHook } from '../types';

/**
 * What a widget should show as its error: the first one, whether it blocks or not, and none while someone types.
 *
 * @example
 * const { isInvalid, errorMessage } = getFieldValidityAndErrorMessage(field);
 */
export function getFieldValidityAndErrorMessage(field: Pick<FieldHook, 'errors' | 'isChangingValue'>): {
  isInvalid: boolean;
  errorMessage: string | null;
} {
  const [error] = field.errors;
  const isInvalid = !!error && !field.isChangingValue;
  return { isInvalid, errorMessage: isInvalid ? error.message : null };
}
