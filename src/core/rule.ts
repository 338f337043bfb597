import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isPromise } from './plain-data';
import type { Rule, ValidationConfig, ValidationError, ValidationFunc } from './types/rule';

/** What a validator can say about itself, so that it needs no rule object around it. */
export interface Traits extends Omit<ValidationConfig, 'validator'> {
  /** The field is announced as required. */
  isRequired?: boolean;
  /** The validator judges a list. This one judges a single item before it is added. */
  itemValidator?: ValidationFunc;
}

export interface NormalRule extends Traits {
  validator: ValidationFunc;
}

export const isStandardSchema = (rule: object): rule is StandardSchemaV1 => '~standard' in rule;

/** Applies `next` now if it can, so that synchronous rules stay synchronous. */
export const andThen = <T, U>(value: T | PromiseLike<T>, next: (value: T) => U): U | Promise<Awaited<U>> =>
  isPromise(value) ? (Promise.resolve(value).then(next) as Promise<Awaited<U>>) : next(value);

const fromSchema =
  (schema: StandardSchemaV1): ValidationFunc =>
  ({ value }) =>
    andThen(schema['~standard'].validate(value), ({ issues }) =>
      issues ? { code: 'ERR_SCHEMA', message: issues[0]?.message ?? '', issues } : undefined,
    );

/** Brings the three spellings of a rule to one. */
export function normalizeRule(rule: Rule<never>): NormalRule {
  // Some schemas are functions too, so this test comes first.
  if (isStandardSchema(Object(rule))) return { validator: fromSchema(rule as StandardSchemaV1) };
  if (typeof rule === 'function') {
    // Spreading a function is several times slower than naming its traits.
    const { type, isBlocking, exitOnFail, debounce, isRequired, itemValidator } = rule as Traits;
    return { validator: rule as ValidationFunc, type, isBlocking, exitOnFail, debounce, isRequired, itemValidator };
  }
  const { validator, ...settings } = Object(rule) as ValidationConfig;
  if (validator) return { ...normalizeRule(validator), ...settings, validator: normalizeRule(validator).validator };
  return {
    validator: () => {
      throw new TypeError('A rule must be a function, { validator } or a Standard Schema.');
    },
  };
}

const OWN_MESSAGE = Symbol.for('hookfields.ownMessage');

/** Marks a message as the application's own choice, which `options.messages` leaves alone. */
export const withOwnMessage = <E extends object>(error: E): E =>
  Object.defineProperty(error, OWN_MESSAGE, { value: 1 });

export const hasOwnMessage = (error: object): boolean => OWN_MESSAGE in error;

/** A copy of an error with more facts. */
export function extendError(error: ValidationError, facts: Partial<ValidationError>): ValidationError {
  // `message` is named because it is not enumerable on an `Error`.
  const copy = { ...error, message: error.message, ...facts };
  return hasOwnMessage(error) ? withOwnMessage(copy) : copy;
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

/** Logs a validator that threw or rejected, and gives the error that stands for it. */
export function validatorFailed(path: string, cause: unknown): ValidationError {
  console.error(`hookfields: A validator of ${path ? `"${path}"` : 'the form'} failed.`, cause);
  return toStored({ code: 'ERR_VALIDATOR_FAILED', message: 'This could not be checked. Try again.', cause });
}

/** The error for a serializer or deserializer that threw. */
export const conversionFailed = (code: string, verb: string, cause: unknown): ValidationError =>
  toStored({
    code,
    message: `This value could not be ${verb}: ${cause instanceof Error ? cause.message : String(cause)}`,
    cause,
  });
