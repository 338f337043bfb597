import type { Validator } from '../define';
import { numberRule, type LimitOptions } from './number-rule';

/** Refuses a number below `limit`. Numeric text counts as its number. */
export const min = (limit: number, options?: LimitOptions): Validator =>
  numberRule('ERR_MIN', options, (number) => {
    const exclusive = !!options?.exclusive;
    if (exclusive ? number > limit : number >= limit) return;
    return { min: limit, exclusive, message: exclusive ? `Enter more than ${limit}.` : `Enter ${limit} or more.` };
  });
