import type { FormOptions } from '../types/form';
import type { ValidationError } from '../types/rule';

const OWN_MESSAGE = /* @__PURE__ */ Symbol.for('hookfields.ownMessage');

/** Marks a message as the application's own choice, which `options.messages` leaves alone. */
export const withOwnMessage = <E extends object>(error: E): E =>
  Object.defineProperty(error, OWN_MESSAGE, { value: 1 });

/** A copy of an error with more facts. */
export function extendError(error: ValidationError, facts: Partial<ValidationError>): ValidationError {
  // `message` is named because it is not enumerable on an `Error`.
  const copy = { ...error, message: error.message, ...facts };
  return OWN_MESSAGE in error ? withOwnMessage(copy) : copy;
}

/** An error as a field stores it. */
export const toStored = (error: ValidationError | string, type = 'field', isBlocking = true): ValidationError =>
  typeof error === 'string'
    ? toStored({ message: error }, type, isBlocking)
    : extendError(error, {
        validationType: error.validationType ?? type,
        __isBlocking__: isBlocking && error.__isBlocking__ !== false,
      });

export const isBlocking = (error: ValidationError): boolean => error.__isBlocking__ !== false;

export function translate(error: ValidationError, { messages }: FormOptions): ValidationError {
  const message = error.code && !(OWN_MESSAGE in error) && messages?.[error.code];
  return message ? extendError(error, { message: typeof message === 'function' ? message(error) : message }) : error;
}

/** Logs a validator that threw or rejected, and gives the error that stands for it. */
export function validatorFailed(path: string, cause: unknown): ValidationError {
  console.error(`hookfields: A validator of ${path ? `"${path}"` : 'the form'} failed.`, cause);
  return toStored({ code: 'ERR_VALIDATOR_FAILED', message: 'This could not be checked. Try again.', cause });
}

const conversionFailed = (code: string, verb: string, cause: unknown): ValidationError =>
  toStored({
    code,
    message: `This value could not be ${verb}: ${cause instanceof Error ? cause.message : String(cause)}`,
    cause,
  });

export const serializerFailed = (cause: unknown): ValidationError =>
  conversionFailed('ERR_SERIALIZER_FAILED', 'converted', cause);

export const deserializerFailed = (cause: unknown): ValidationError =>
  conversionFailed('ERR_DESERIALIZER_FAILED', 'read', cause);
