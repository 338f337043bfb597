import type { RuleOptions, Validator } from '../define';
import type { DateLimit } from './compare-dates';
import { dateRule } from './date-rule';

/** Refuses a date after `limit`, or a range with such an end. A day and an instant compare as days, in the local time zone. */
export const maxDate = (limit: DateLimit, options?: RuleOptions): Validator =>
  dateRule('ERR_MAX_DATE', limit, 'earlier', options);
