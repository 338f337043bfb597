import { isBlank, rule, type RuleOptions, type Validator } from '../define';
import { aboutSibling, isSet } from './sibling';

/** Refuses a blank value once the sibling field `key` is filled in, or switched on. */
export const requiredWith = (key: string, options?: RuleOptions): Validator =>
  rule('ERR_REQUIRED_WITH', options, (value, arg) => {
    if (!isBlank(value) || !isSet(arg.sibling(key))) return;
    const other = aboutSibling(arg, key);
    return { ...other, message: `Enter a value, since ${other.label} is set.` };
  });
