import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { charsIn, removeChars } from '../text/characters';

/** Refuses a name that Elasticsearch's index template API refuses. */
export const indexTemplateName = (options?: RuleOptions): Validator =>
  formatRule('ERR_INDEX_TEMPLATE_NAME', options, (text) => {
    if (text !== text.toLowerCase()) return 'Use lower case only.';
    if (text[0] === '_') return { char: '_', message: 'Do not start with "_".' };
    return removeChars(charsIn(text.replace(/\s/g, ' '), ',#* '));
  });
