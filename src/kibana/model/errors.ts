import { extendError, type NormalRule, type ValidationError, type ValidationResult } from '../../core/internal';

const FOUND = Symbol();

/**
 * Gives a rule's result Kibana's shape, inside an error for the core's runner. That one always blocks, since in Kibana a
 * warning ends the chain of rules too.
 */
export function wrapError(result: ValidationResult | string, rule: NormalRule): ValidationError | undefined {
  if (!result) return;
  const error = typeof result === 'string' ? { message: result } : result;
  const facts = { validationType: rule.type ?? 'field', __isBlocking__: error.__isBlocking__ ?? rule.isBlocking };
  return { message: error.message, [FOUND]: extendError(error, facts) };
}

export const unwrapError = (error: ValidationError): ValidationError =>
  (error as { [FOUND]?: ValidationError })[FOUND] ?? error;

/** The messages with a code, or else of a type, as one text. */
export const messagesOf = (
  errors: readonly ValidationError[],
  { errorCode, validationType = 'field' }: { errorCode?: string; validationType?: string } = {},
): string | null =>
  errors
    .filter((error) => (errorCode === undefined ? error.validationType === validationType : error.code === errorCode))
    .map(({ message }) => message)
    .filter(Boolean)
    .reduce<string | null>((text, message) => (text ? `${text}, ${message}` : message), null);
