import {
  extendError,
  internalOf,
  isBlocking,
  isPromise,
  normalizeRule,
  type Rule,
  type RuleCall,
  type ValidationResult,
} from '../../core/internal';
import { IS_ITEM, isBlank, wrongType, type Validator } from '../define';
import { itemsOf } from './items';

/**
 * Applies `rule` to each item of a list: a combo box refuses a new entry by it, and items that came from data are
 * checked too. The error is the item's own, with the facts `item` and `index`. A single value counts as one item.
 */
export function eachItem(rule: Rule): Validator {
  const { validator, isBlocking: blocks, exitOnFail, debounce } = normalizeRule(rule);
  const list: Validator = (arg) => {
    const value = itemsOf(arg);
    if (isBlank(value)) return;
    if (typeof value === 'object' && !Array.isArray(value)) return wrongType('a list');
    const items: unknown[] = Array.isArray(value) ? value : [value];
    const shared = { ...arg, [IS_ITEM]: true };
    const isExpression = internalOf<RuleCall>(arg)?.node.tree.options.isExpression;
    const results = items.map((item) => (isExpression?.(item) ? undefined : validator({ ...shared, value: item })));
    const first = (errors: ValidationResult[]) => {
      const blocking = errors.findIndex((error) => error && isBlocking(error));
      const index = blocking < 0 ? errors.findIndex(Boolean) : blocking;
      return index < 0 ? undefined : extendError(errors[index]!, { item: items[index], index });
    };
    return results.some(isPromise) ? Promise.all(results).then(first) : first(results as ValidationResult[]);
  };
  return Object.assign(list, { isBlocking: blocks, exitOnFail, debounce, itemValidator: validator });
}
