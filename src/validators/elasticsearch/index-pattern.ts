import { formatRule, type RuleOptions, type Validator } from '../define';
import { charsIn, removeChars } from '../text/characters';

/** Refuses a pattern with a character that Elasticsearch's multi-target syntax lacks. `logs-*,-logs-old,eu:metrics` is one. */
export const indexPattern = (options?: RuleOptions): Validator =>
  formatRule('ERR_INDEX_PATTERN', options, (text) => removeChars(charsIn(text.replace(/\s/g, ' '), '\\/?"<>| ')));
