import { alsoNumbers, formatRule, type RuleOptions, type Validator } from '../define';

const TIME = /^(\d+(d|h|m|s|ms|micros|nanos)|0|-1)$/;

/** Refuses what is no Elasticsearch time value: a whole number and `d h m s ms micros nanos`, or `0` or `-1`. */
export const timeValue = (options?: RuleOptions): Validator =>
  alsoNumbers(
    formatRule('ERR_TIME_VALUE', options, (text) => {
      if (TIME.test(text)) return;
      if (TIME.test(text.toLowerCase())) return 'Write the unit in lower case. m is minutes, and there are no months.';
      if (/^\d*[.,]\d/.test(text)) return 'Use a whole number with no separators, such as 90s for 1.5m.';
      return 'Enter a whole number and then d, h, m, s, ms, micros or nanos, such as 30s.';
    }),
  );
