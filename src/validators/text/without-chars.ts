import { textRule, type RuleOptions, type Validator } from '../define';
import { charsIn, removeChars } from './characters';

/** Refuses text that holds any of `chars`: the characters of a string, or the entries of a list. */
export const withoutChars = (chars: string | readonly string[], options?: RuleOptions): Validator =>
  textRule('ERR_INVALID_CHARS', options, (text) => removeChars(charsIn(text, chars)));
