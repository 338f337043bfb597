import { optionalRule, wrongType, type RuleOptions, type Validator } from '../define';
import { INNER_SPACE, STRAYS } from '../strays';

/** Refuses a value that is not among `allowed`. The type counts: `'1'` is not `1`. */
export const oneOf = (allowed: readonly (string | number | boolean)[], options?: RuleOptions): Validator =>
  optionalRule(
    'ERR_ONE_OF',
    options,
    (value) => {
      if (typeof value === 'object') return wrongType('a single value');
      return !allowed.includes(value as string) && { allowed, message: `Use one of: ${allowed.join(', ')}.` };
    },
    [...STRAYS, INNER_SPACE],
  );
