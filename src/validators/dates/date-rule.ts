import { ENDS, isBlankEnd, isPlainObject } from '../../core/internal';
import { optionalRule, wrongType, type RuleOptions, type Validator } from '../define';
import { compareDates, type DateLimit } from './compare-dates';

/** The dates in a value: itself, or the ends of a range. */
const datesIn = (value: unknown) =>
  isPlainObject(value) && 'start' in value && 'end' in value
    ? ENDS.map((end) => value[end]).filter((date) => !isBlankEnd(date))
    : [value];

export const dateRule = (code: string, limit: DateLimit, side: 'earlier' | 'later', options?: RuleOptions): Validator =>
  optionalRule(code, options, (value) => {
    const date = typeof limit === 'function' ? limit() : limit;
    const order = Math.min(...datesIn(value).map((one) => compareDates(one, date) * (side === 'later' ? 1 : -1)));
    if (Number.isNaN(order)) return wrongType('a date such as 2026-03-01');
    return order < 0 && { limit: date, message: `Choose ${date.toLocaleString()} or ${side}.` };
  });
