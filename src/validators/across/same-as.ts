import { isEqual } from '../../core/internal';
import { isBlank, optionalRule, type RuleOptions, type Validator } from '../define';
import { findStray, STRAYS } from '../strays';
import { aboutSibling } from './sibling';

/** Refuses a value that differs from the sibling field `key`. Add `requiredWith(key)` to refuse a blank one too. */
export const sameAs = (key: string, options?: RuleOptions): Validator =>
  optionalRule('ERR_NOT_SAME', options, (value, arg) => {
    const model = arg.sibling(key);
    if (isEqual(value, model) || (Array.isArray(value) && isBlank(value))) return;
    const other = aboutSibling(arg, key);
    // It is the first field that gets pasted, and this one that gets typed.
    const stray = typeof model === 'string' && findStray(model, STRAYS, (plain) => plain === value);
    const message = stray ? `In ${other.label}: ${stray.message}` : `Enter the same as in ${other.label}.`;
    return { ...other, ...stray, message };
  });
