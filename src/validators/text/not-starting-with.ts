import { textRule, type RuleOptions, type Validator } from '../define';
import { withoutInvisible } from '../strays';

/** Refuses text that starts with `prefix`, also behind a space or an invisible character. */
export const notStartingWith = (prefix: string, options?: RuleOptions): Validator =>
  textRule(
    'ERR_FIRST_CHAR',
    options,
    (text) =>
      [text, withoutInvisible(text).trim()].some((form) => form.startsWith(prefix)) && {
        char: prefix,
        message: `Do not start with "${prefix}".`,
      },
  );
