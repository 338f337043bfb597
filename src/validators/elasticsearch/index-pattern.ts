import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { charsIn, removeChars } from '../text/characters';

/** Accepts Elasticsearch's multi-target syntax, such as `logs-*,-logs-old,eu:metrics`, and refuses anything else. */
export const indexPattern = (options?: RuleOptions): Validator =>
  formatRule('ERR_INDEX_PATTERN', options, (text) => {
    if (/^,|,,/.test(text)) return 'Remove the extra comma.';
    if (/(^|,)_/.test(text) && !/^_all(::|$)/.test(text)) return { char: '_', message: 'Do not start with "_".' };
    return removeChars(charsIn(text.replace(/\s/g, ' '), '\\/?"<>|# '));
  });
