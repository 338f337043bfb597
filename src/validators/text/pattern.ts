import { textRule, type RuleOptions, type Validator } from '../define';
import { INNER_SPACE, STRAYS } from '../strays';

/** Refuses text that `regex` does not match. The `g` and `y` flags are safe. How long a match takes is up to `regex`. */
export const pattern = (regex: RegExp, options?: RuleOptions): Validator =>
  textRule(
    'ERR_PATTERN',
    options,
    // `search` neither reads nor moves `lastIndex`.
    (text) => text.search(regex) < 0 && { pattern: regex.source, message: `Use the form ${regex.source}` },
    [...STRAYS, INNER_SPACE],
  );
