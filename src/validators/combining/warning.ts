import { andThen, extendError, normalizeRule, type Rule } from '../../core/internal';
import type { Validator } from '../define';

/** Makes `rule` a warning: its message is shown, and the form stays valid. */
export function warning(rule: Rule): Validator {
  const { validator, ...settings } = normalizeRule(rule);
  const softened: Validator = (arg) =>
    andThen(validator(arg), (error) => error && extendError(error, { __isBlocking__: false })) as ReturnType<Validator>;
  // With no item rule, an entry that earns a warning is still added.
  return Object.assign(softened, settings, { isBlocking: false, isRequired: false, itemValidator: undefined });
}
