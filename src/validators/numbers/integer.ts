import type { RuleOptions, Validator } from '../define';
import { numberRule } from './number-rule';

/** Refuses a number with a fraction. */
export const integer = (options?: RuleOptions): Validator =>
  numberRule(
    'ERR_NOT_INT_NUMBER',
    options,
    (number) => !Number.isInteger(number) && { message: 'Enter a whole number.' },
  );
