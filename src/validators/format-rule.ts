import type { ValidationError } from '../core/internal';
import { textRule, type RuleOptions, type Validator } from './define';
import { DASH, INNER_SPACE, INVISIBLE, LOOKALIKE, MAX_SEARCHED, SPECIAL_SPACE, STRAYS } from './strays';

/** These make a name differ from its look, so they are refused even where a format has room for them. */
function refuseStrays(text: string): ValidationError | undefined {
  // A dash between spaces is punctuation, as in a folder's title.
  const words = text.replace(/ . /g, (part) => (DASH.remove(part) === ' - ' ? '' : part));
  const stray = [INVISIBLE, SPECIAL_SPACE, DASH].find(({ remove }) => remove(words) !== words);
  return stray && { stray: stray.kind, message: stray.advice(text) };
}

/** A rule for a written format, which a program will read. `check` returns the message, or an error with facts. */
export const formatRule = (
  code: string,
  options: RuleOptions | undefined,
  check: (text: string) => string | ValidationError | false | undefined,
  strays = [...STRAYS, INNER_SPACE, LOOKALIKE],
): Validator =>
  textRule(
    code,
    options,
    (text) => {
      const failure = text.trim() ? check(text) : 'Remove the empty item.';
      const error = typeof failure === 'string' ? { message: failure } : failure;
      const stray = text.length <= MAX_SEARCHED && refuseStrays(text);
      return stray ? { ...error, ...stray } : error;
    },
    strays,
  );
