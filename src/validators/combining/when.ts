import { normalizeRule, type FormData, type Rule, type ValidationFuncArg } from '../../core/internal';
import type { Validator } from '../define';

/** Applies `rule` only while `predicate` holds. What the predicate reads of the form is followed, as for any rule. */
export function when(predicate: (arg: ValidationFuncArg<FormData>) => unknown, rule: Rule): Validator {
  const { validator, itemValidator, ...settings } = normalizeRule(rule);
  const guard =
    (inner: Validator): Validator =>
    (arg) =>
      predicate(arg) ? inner(arg) : undefined;
  // A field that is only sometimes required is not announced as required.
  return Object.assign(guard(validator), settings, {
    isRequired: false,
    itemValidator: itemValidator && guard(itemValidator),
  });
}
