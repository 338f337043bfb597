import { isEqual } from '../../core/internal';
import { optionalRule, type RuleOptions, type Validator } from '../define';
import { aboutSibling } from './sibling';

/** Refuses a value that differs from the sibling field `key`. Add `requiredWith(key)` to refuse a blank one too. */
export const sameAs = (key: string, options?: RuleOptions): Validator =>
  optionalRule('ERR_NOT_SAME', options, (value, arg) => {
    if (isEqual(value, arg.sibling(key))) return;
    const other = aboutSibling(arg, key);
    return { ...other, message: `Enter the same as in ${other.label}.` };
  });
