import { andThen, normalizeRule, type Rule, type ValidationError } from '../../core/internal';
import type { Validator } from '../define';

/** Passes a value that passes any one of `rules`. The error joins their messages, and has their `errors`. */
export function anyOf(...rules: Rule[]): Validator {
  const validators = rules.map((rule) => normalizeRule(rule).validator);
  return (arg) => {
    const errors: ValidationError[] = [];
    const tryNext = (): ReturnType<Validator> => {
      const next = validators[errors.length];
      if (next)
        return andThen(next(arg), (error) =>
          error ? (errors.push(error), tryNext()) : undefined,
        ) as ReturnType<Validator>;
      if (errors.every(({ code }) => code === 'ERR_TYPE')) return errors[0];
      return { code: 'ERR_ANY_OF', errors, message: [...new Set(errors.map(({ message }) => message))].join(' Or: ') };
    };
    return tryNext();
  };
}
