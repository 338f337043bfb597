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
    const limit = arg.sibling(key);
    if (!(compare(value, limit) < 0)) return;
    const other = aboutSibling(arg, key);
    // A sibling with no label goes by its key, which would read as a value here.
    const name = other.label !== key ? other.label : typeof limit === 'object' ? limit!.toLocaleString() : limit;
    return { ...other, limit, message: `Enter no less than ${name}.` };
  });
