import { listRule, type RuleOptions, type Validator } from '../define';

/** Refuses a list of more than `length` items. */
export const maxItems = (length: number, options?: RuleOptions): Validator =>
  listRule(
    'ERR_MAX_ITEMS',
    options,
    (items) => items.length > length && { length, message: `Keep at most ${length} item${length === 1 ? '' : 's'}.` },
  );
