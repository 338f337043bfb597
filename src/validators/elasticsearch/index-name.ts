import type { ValidationError } from '../../core/internal';
import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { charsIn, removeChars, utf8Length } from '../text/characters';

export function checkIndexName(text: string): string | ValidationError | false {
  if (text !== text.toLowerCase()) return 'Use lower case only.';
  if (/^[-_+]/.test(text)) return { char: text[0], message: `Do not start with "${text[0]}".` };
  if (text === '.' || text === '..') return 'Use a name other than "." and "..".';
  return (
    removeChars(charsIn(text.replace(/\s/g, ' '), '\\/*?"<>|,#: ')) ||
    (utf8Length(text) > 255 && 'Use at most 255 bytes.')
  );
}

/** Refuses a name that Elasticsearch's create index API refuses. */
export const indexName = (options?: RuleOptions): Validator => formatRule('ERR_INDEX_NAME', options, checkIndexName);
