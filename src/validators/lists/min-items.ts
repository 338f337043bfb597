import { isBlank, rule, wrongType, type RuleOptions, type Validator } from '../define';

/** Refuses a list of fewer than `length` items. A blank value has none. */
export const minItems = (length: number, options?: RuleOptions): Validator =>
  rule('ERR_MIN_ITEMS', options, (value) => {
    const items = isBlank(value) ? [] : value;
    if (!Array.isArray(items)) return wrongType('a list');
    return items.length < length && { length, message: `Add at least ${length} item${length === 1 ? '' : 's'}.` };
  });
