import { textRule, type RuleOptions, type Validator } from '../define';
import { countCharacters } from './characters';

/** Refuses text of more than `length` characters, as people count them (Unicode grapheme clusters). */
export const maxLength = (length: number, options?: RuleOptions): Validator =>
  textRule('ERR_MAX_LENGTH', options, (text) => {
    if (text.length <= length || countCharacters(text, length + 1) <= length) return;
    return { length, message: `Use at most ${length} character${length === 1 ? '' : 's'}.` };
  });
