import { textRule, type RuleOptions, type Validator } from '../define';

export interface RegexOptions extends RuleOptions {
  /** The flags to read it with, such as `'u'`. */
  flags?: string;
}

const MAX_LENGTH = 10_000;

/** Refuses text that is no ECMAScript regular expression, or is over 10,000 characters. It is parsed, and never run. */
export const regex = (options?: RegexOptions): Validator =>
  textRule('ERR_REGEX', options, (text) => {
    if (text.length > MAX_LENGTH) return { message: `Use at most ${MAX_LENGTH} characters.` };
    try {
      new RegExp(text, options?.flags);
    } catch (cause) {
      const reason = (cause as Error).message.split(': ').at(-1);
      return { reason, message: `Mend the regular expression: ${reason}.` };
    }
  });
