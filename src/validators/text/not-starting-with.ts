import { textRule, type RuleOptions, type Validator } from '../define';

/** Refuses text that starts with `prefix`. */
export const notStartingWith = (prefix: string, options?: RuleOptions): Validator =>
  textRule(
    'ERR_FIRST_CHAR',
    options,
    (text) => text.startsWith(prefix) && { char: prefix, message: `Do not start with "${prefix}".` },
  );
