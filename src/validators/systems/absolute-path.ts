import { formatRule, type RuleOptions, type Validator } from '../define';
import { utf8Length } from '../text/characters';

/** Refuses text that is no absolute POSIX pathname, holds a control character, or is over Linux's 4,095 bytes. */
export const absolutePath = (options?: RuleOptions): Validator =>
  formatRule('ERR_ABSOLUTE_PATH', options, (text) => {
    if (text[0] !== '/') return 'Start with a slash, as in /var/lib/app.';
    if (/\p{Cc}/u.test(text)) return 'Remove the line breaks and control characters.';
    if (text !== text.trimEnd()) return 'Remove the space at the end.';
    return utf8Length(text) > 4095 && 'Use at most 4095 bytes.';
  });
