import { numberOf } from '../../core/internal';
import { optionalRule, wrongType, type Check, type RuleOptions, type Validator } from '../define';
import { INNER_SPACE, LOOKALIKE, STRAYS } from '../strays';

export { numberOf };

export const numberRule = (code: string, options: RuleOptions | undefined, check: Check<number>): Validator =>
  optionalRule(
    code,
    options,
    (value, arg) => {
      const number = numberOf(value);
      return Number.isNaN(number) ? wrongType('a number in plain digits, such as 1500 or 1.5') : check(number, arg);
    },
    [...STRAYS, INNER_SPACE, LOOKALIKE],
  );

export interface LimitOptions extends RuleOptions {
  /** Refuses the limit itself too. */
  exclusive?: boolean;
}
