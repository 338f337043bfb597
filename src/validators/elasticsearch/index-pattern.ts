import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { charsIn, removeChars } from '../text/characters';

/** Refuses a pattern that is outside Elasticsearch's multi-target syntax. `logs-*,-logs-old,eu:metrics` is within it. */
export const indexPattern = (options?: RuleOptions): Validator =>
  formatRule('ERR_INDEX_PATTERN', options, (text) => {
    if (/^,|,,/.test(text)) return 'Remove the extra comma.';
    if (/(^|,)_/.test(text) && !/^_all(::|$)/.test(text)) return { char: '_', message: 'Do not start with "_".' };
    return removeChars(charsIn(text.replace(/\s/g, ' '), '\\/?"<>|# '));
  });
