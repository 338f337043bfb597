import { compareDates } from '../dates/compare-dates';
import { optionalRule, wrongType, type RuleOptions, type Validator } from '../define';
import { numberOf } from '../numbers/number-rule';
import { aboutSibling } from './sibling';

const compare = (a: unknown, b: unknown) =>
  Number.isNaN(numberOf(a)) ? compareDates(a, b) : numberOf(a) - numberOf(b);

/** Refuses a number or a date that is below the sibling field `key`. A sibling that holds neither sets no limit. */
export const atLeastField = (key: string, options?: RuleOptions): Validator =>
  optionalRule('ERR_BELOW_FIELD', options, (value, arg) => {
    if (compare(value, value) !== 0) return wrongType('a number or a date');
    const other = compare(value, arg.sibling(key)) < 0 && aboutSibling(arg, key);
    return other && { ...other, message: `Enter no less than ${other.label}.` };
  });
