import { optionalRule, wrongType, type Check, type RuleOptions, type Validator } from '../define';

/** The number that a value stands for, or NaN. `Number` alone would also take `0x1f`, `Infinity` and blank text. */
export function numberOf(value: unknown): number {
  const isNumeric = typeof value === 'string' && /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value.trim());
  const number = typeof value === 'number' ? value : isNumeric ? Number(value) : NaN;
  return Number.isFinite(number) ? number : NaN;
}

export const numberRule = (code: string, options: RuleOptions | undefined, check: Check<number>): Validator =>
  optionalRule(code, options, (value, arg) => {
    const number = numberOf(value);
    return Number.isNaN(number) ? wrongType('a number in plain digits, such as 1500 or 1.5') : check(number, arg);
  });

export interface LimitOptions extends RuleOptions {
  /** Refuses the limit itself too. */
  exclusive?: boolean;
}
