import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { utf8Length } from '../text/characters';

/** Refuses text that is no absolute POSIX pathname, holds a control character, or is over Linux's limits: 4,095 bytes, and 255 for a name. */
export const absolutePath = (options?: RuleOptions): Validator =>
  formatRule('ERR_ABSOLUTE_PATH', options, (text) => {
    if (text[0] !== '/') return 'Start with a slash, as in /var/lib/app.';
    if (text !== text.trimEnd()) return 'Remove the space at the end.';
    if (/\p{Cc}/u.test(text)) return 'Remove the line breaks and invisible control characters.';
    if (utf8Length(text) > 4095) return 'Use at most 4095 bytes.';
    return text.split('/').some((name) => utf8Length(name) > 255) && 'Use at most 255 bytes between two slashes.';
  });
