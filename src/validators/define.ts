import { withOwnMessage, type ValidationError, type ValidationFunc, type ValidationFuncArg } from '../core/internal';

/** What a factory returns. It goes straight into `validations`. */
export type Validator = ValidationFunc;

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

/** A rule that lets a blank value pass. */
export const optionalRule = (code: string, options: RuleOptions | undefined, check: Check<unknown>): Validator =>
  rule(code, options, (value, arg) => !isBlank(value) && check(value, arg));

export const textRule = (code: string, options: RuleOptions | undefined, check: Check<string>): Validator =>
  optionalRule(code, options, (value, arg) => (typeof value === 'string' ? check(value, arg) : wrongType('text')));

export const listRule = (code: string, options: RuleOptions | undefined, check: Check<unknown[]>): Validator =>
  optionalRule(code, options, (value, arg) => (Array.isArray(value) ? check(value, arg) : wrongType('a list')));

/**
 * A rule for a written format. Pasted text often fails for something that cannot be seen, and then the message names
 * that. `check` returns the message, or an error with facts.
 */
export const formatRule = (
  code: string,
  options: RuleOptions | undefined,
  check: (text: string) => string | ValidationError | false | undefined,
): Validator =>
  textRule(code, options, (text) => {
    const failure = check(text);
    if (!failure) return;
    const error = typeof failure === 'string' ? { message: failure } : failure;
    const plain =
      text.length < 1e4 &&
      text
        .normalize('NFKC')
        .replace(/\p{Cf}/gu, '')
        .trim();
    if (!plain || plain === text || check(plain)) return error;
    return {
      ...error,
      message: plain === text.trim() ? 'Remove the space at the start or end.' : `Use plain characters: ${plain}`,
    };
  });

/** Lets a rule about text judge a number by its digits. */
export const alsoNumbers =
  (validator: Validator): Validator =>
  (arg) =>
    validator(typeof arg.value === 'number' ? { ...arg, value: String(arg.value) } : arg);
