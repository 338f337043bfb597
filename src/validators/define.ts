import { withOwnMessage, type ValidationError, type ValidationFunc, type ValidationFuncArg } from '../core/internal';
import { findStray, STRAYS, type Stray } from './strays';

/** What a factory returns. It goes straight into `validations`. */
export type Validator = ValidationFunc;

/** What every validator's factory takes. */
export interface RuleOptions {
  /** Replaces the default message. A function is given the error, with its facts. */
  message?: string | ((error: ValidationError) => string);
}

/** Returns the message and the facts, or something falsy for a good value. */
export type Check<Value> = (value: Value, arg: ValidationFuncArg) => ValidationError | false | undefined;

export const isBlank = (value: unknown): boolean =>
  typeof value === 'string' ? !value.trim() : value == null || (Array.isArray(value) && !value.length);

export const wrongType = (expected: string): ValidationError => ({
  code: 'ERR_TYPE',
  expected,
  message: `Enter ${expected}.`,
});

/** A rule that judges every value, blank ones too. */
export const rule =
  (code: string, options: RuleOptions | undefined, check: Check<unknown>): Validator =>
  (arg) => {
    const failure = check(arg.value, arg);
    if (!failure) return;
    const error = { code, ...failure };
    const message = options?.message;
    // The application's message is about this rule, and its function may rely on facts that a wrong type lacks.
    if (message === undefined || error.code !== code) return error;
    return withOwnMessage({ ...error, message: typeof message === 'function' ? message(error) : message });
  };

/** Marks the argument for an item of a list. A field may be left blank, but a blank item is saved as one. */
export const IS_ITEM = /* @__PURE__ */ Symbol();

/**
 * A rule that lets a blank field pass. Pasted text often fails for something that cannot be seen: if the text would
 * do without one of `strays`, the message names that.
 */
export const optionalRule = (
  code: string,
  options: RuleOptions | undefined,
  check: Check<unknown>,
  strays = STRAYS,
): Validator =>
  rule(code, options, (value, arg) => {
    const isText = typeof value === 'string';
    if (value === undefined || (!(IS_ITEM in arg) && (isText ? !value.trim() : value === null))) return;
    const error = check(value, arg);
    if (!error || !isText) return error;
    const stray = findStray(value, strays, (plain) => {
      const next = check(plain, arg);
      return !next || next.code !== error.code;
    });
    // A rule's own words about spaces say better which ones to remove.
    const isSaid = stray?.stray === 'space' && !error.stray && /space/.test(error.message);
    return { ...error, ...stray, ...(isSaid && error) };
  });

export const textRule = (
  code: string,
  options: RuleOptions | undefined,
  check: Check<string>,
  strays?: readonly Stray[],
): Validator =>
  optionalRule(
    code,
    options,
    (value, arg) => (typeof value === 'string' ? check(value, arg) : wrongType('text')),
    strays,
  );

export const listRule = (code: string, options: RuleOptions | undefined, check: Check<unknown[]>): Validator =>
  optionalRule(code, options, (value, arg) => (Array.isArray(value) ? check(value, arg) : wrongType('a list')));

/** Lets a rule about text judge a number by its digits. */
export const alsoNumbers =
  (validator: Validator): Validator =>
  (arg) =>
    validator(typeof arg.value === 'number' ? { ...arg, value: String(arg.value) } : arg);
