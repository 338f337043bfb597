import { textRule, type RuleOptions, type Validator } from '../define';
import { withoutInvisible } from '../strays';
import { countCharacters } from './characters';

/** Refuses text of fewer than `length` characters, as people count them (Unicode grapheme clusters). Invisible ones do not count. */
export const minLength = (length: number, options?: RuleOptions): Validator =>
  textRule(
    'ERR_MIN_LENGTH',
    options,
    (text) =>
      countCharacters(withoutInvisible(text), length) < length && {
        length,
        message: `Use at least ${length} characters.`,
      },
  );
