import { rule, type RuleOptions, type Validator } from '../define';
import { aboutSibling, isSet } from './sibling';

/** Refuses a value while the sibling field `key` is filled in too. A switch that is off counts as not filled in. */
export const excludes = (key: string, options?: RuleOptions): Validator =>
  rule('ERR_EXCLUDES', options, (value, arg) => {
    if (!isSet(value) || !isSet(arg.sibling(key))) return;
    const other = aboutSibling(arg, key);
    return { ...other, message: `Set either this or ${other.label}, not both.` };
  });
