import { textRule, type RuleOptions, type Validator } from '../define';

/** Refuses text with an upper-case letter, in any script. */
export const lowercase = (options?: RuleOptions): Validator =>
  textRule(
    'ERR_LOWERCASE_STRING',
    options,
    (text) => text !== text.toLowerCase() && { message: 'Use lower case only.' },
  );
