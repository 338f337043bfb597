import { listRule, type RuleOptions, type Validator } from '../define';
import { identityOf } from './identity';
import { itemsOf } from './items';

/** Refuses a list that holds an item twice. Objects compare by content. */
export const uniqueItems = (options?: RuleOptions): Validator =>
  listRule('ERR_DUPLICATE_ITEM', options, (_, arg) => {
    const items = itemsOf(arg) as unknown[];
    const seen = new Set();
    const index = items.findIndex((item) => seen.size === seen.add(identityOf(item)).size);
    return index >= 0 && { item: items[index], index, message: 'Remove the repeated item.' };
  });
