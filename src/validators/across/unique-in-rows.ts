import { getOwn, internalOf, type RuleCall } from '../../core/internal';
import { isBlank, rule, type RuleOptions, type Validator } from '../define';
import { identityOf } from '../lists/identity';

/** The rows' array is the same object until one of them changes, so each column is counted once for all its fields. */
const columns = /* @__PURE__ */ new WeakMap<unknown[], Map<string, Map<unknown, number>>>();

function countColumn(rows: unknown[], keys: string[]): Map<unknown, number> {
  const byKeys = columns.get(rows) ?? new Map<string, Map<unknown, number>>();
  const name = JSON.stringify(keys);
  let counts = byKeys.get(name);
  if (counts) return counts;
  columns.set(rows, byKeys.set(name, (counts = new Map())));
  for (const row of rows) {
    const identity = identityOf(keys.reduce(getOwn, row));
    counts.set(identity, (counts.get(identity) ?? 0) + 1);
  }
  return counts;
}

/** Refuses a value that the same field holds in another row of the nearest array. Each duplicate gets the error. */
export const uniqueInRows = (options?: RuleOptions): Validator =>
  rule('ERR_DUPLICATE_ROW', options, (value, arg) => {
    if (isBlank(value)) return;
    const call = internalOf<RuleCall>(arg);
    const keys: string[] = [];
    let node = call?.node;
    for (; node && !node.isElement; node = node.parent) keys.unshift(node.key);
    const list = node?.parent;
    const rows = list && call!.read(() => list);
    if (!Array.isArray(rows) || (countColumn(rows, keys).get(identityOf(value)) ?? 0) < 2) return;
    return { message: 'Another row has this value. Change one of them.' };
  });
