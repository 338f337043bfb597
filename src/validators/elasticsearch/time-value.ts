import { alsoNumbers, type RuleOptions, type Validator } from '../define';
import { formatRule } from '../format-rule';
import { fitsLong } from './long';

const TIME = /^(\+?\d+|-0*1) *(d|h|m|s|ms|micros|nanos)$/i;

/**
 * Refuses what is no Elasticsearch time value: a whole number below 2^63 and `d h m s ms micros nanos`, or `0` or `-1`.
 * Elasticsearch would take `30S`, but not `30M`; here every unit is in lower case, as in its manual.
 */
export const timeValue = (options?: RuleOptions): Validator =>
  alsoNumbers(
    formatRule('ERR_TIME_VALUE', options, (text) => {
      if (/^(0+|-0*1)$/.test(text)) return;
      const [, amount, unit] = TIME.exec(text) ?? [];
      if (unit !== unit?.toLowerCase()) return 'Write the unit in lower case. m is minutes, and there are no months.';
      if (amount) return !fitsLong(amount) && 'Use a smaller number.';
      if (/^\d*[.,]\d/.test(text)) return 'Use a whole number with no separators, such as 90s for 1.5m.';
      return 'Enter a whole number and then d, h, m, s, ms, micros or nanos, such as 30s.';
    }),
  );
