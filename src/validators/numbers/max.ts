import type { Validator } from '../define';
import { numberRule, type LimitOptions } from './number-rule';

/** Refuses a number above `limit`. Numeric text counts as its number. */
export const max = (limit: number, options?: LimitOptions): Validator =>
  numberRule('ERR_MAX', options, (number) => {
    const exclusive = !!options?.exclusive;
    if (exclusive ? number < limit : number <= limit) return;
    return { max: limit, exclusive, message: exclusive ? `Enter less than ${limit}.` : `Enter ${limit} or less.` };
  });
