import { appendKey, parsePath } from '../data/path';
import { getOwn, isPlainObject } from '../data/plain-data';
import type { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import type { StoredRow } from './format';
import type { Secrets } from './secrets';

const ID_KEYS = ['id', '_id', 'uuid'];
const MAX_KEYS = 8;

export const keysIn = (path: string): string[] => (path ? parsePath(path).map(String) : []);

/** FNV-1a. A draft then holds nothing readable of the rows that were not edited. */
function hash(text: string): string {
  let result = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) result = Math.imul(result ^ text.charCodeAt(i), 0x01000193);
  return (result >>> 0).toString(36);
}

const isSimple = (value: unknown) => value !== undefined && (typeof value !== 'object' || !value);

/** For each record: the hash of all its values at `keys`, and then that of each. */
function traitsOf(records: readonly unknown[], keys: readonly string[]): string[][] {
  const paths = keys.slice(0, MAX_KEYS).map(keysIn);
  return records.map((record) => {
    const values = paths.map((path) => path.reduce(getOwn, record));
    const each = values.map((value, index) => hash(`${index}=${isSimple(value) ? String(value) : ''}`));
    return [hash(each.join()), ...each];
  });
}

/** The indexes of the records that have each trait. */
function ownersOf(traits: string[][]): Map<string, number[]> {
  const owners = new Map<string, number[]>();
  traits.forEach((own, index) => {
    for (const trait of own) (owners.get(trait) ?? owners.set(trait, []).get(trait)!).push(index);
  });
  return owners;
}

/** The paths that tell a list's records apart: an id, or else some that have a field and are not secret. */
export function identifyingKeys(list: List, records: readonly unknown[], secrets: Secrets): string[] {
  if (list.valueAt) return ['key'];
  const row = list.node.newChild('0');
  const id = ID_KEYS.find((key) => {
    const ids = new Set(records.map((record) => getOwn(record, key)).filter(isSimple));
    return records.length && ids.size === records.length && !secrets.withholds(row.child(key));
  });
  if (id) return [id];
  const keys = new Set<string>();
  const visit = (data: unknown, node: TreeNode, path: string): void => {
    if (keys.size === MAX_KEYS || keys.has(path)) return;
    if (isSimple(data) && secrets.isOpenInRows(node)) keys.add(path);
    if (!isPlainObject(data)) return;
    for (const key of Object.keys(data))
      if (key !== '__proto__') visit(data[key], node.child(key), appendKey(path, key));
  };
  for (const record of records.slice(0, 100)) visit(record, row, '');
  return [...keys];
}

/** Each record's marks: the hash of the whole, and those of the values that no other record has. */
export function marksOf(records: readonly unknown[], keys: readonly string[]): string[][] {
  const traits = traitsOf(records, keys);
  const owners = ownersOf(traits);
  return traits.map((own) => own.filter((trait, index) => !index || owners.get(trait)!.length === 1));
}

/**
 * Finds stored rows among some records, which others may have changed, moved, added to or removed from. A record must be
 * the same at every key, or have at least half of a row's own marks. Among equals, the row that has not moved wins.
 */
export function findRows(
  rows: readonly StoredRow[],
  records: readonly unknown[],
  keys: readonly string[],
): Map<StoredRow, number> {
  const traits = traitsOf(records, keys);
  const owners = ownersOf(traits);
  const free = new Set(records.keys());
  const found = new Map<StoredRow, number>();
  const pass = (pick: (from: number, whole: string, own: string[]) => number | undefined) => {
    for (const row of rows) {
      if (row.from === undefined || found.has(row)) continue;
      const index = pick(row.from, row.marks![0]!, row.marks!.slice(1, MAX_KEYS + 1));
      if (index !== undefined && free.delete(index)) found.set(row, index);
    }
  };
  pass((from, whole) => (traits[from]?.[0] === whole ? from : undefined));
  pass((_, whole) => owners.get(whole)?.find((index) => free.has(index)));
  pass((_, __, own) => {
    const votes = own.flatMap((mark) => (owners.get(mark)?.length === 1 ? owners.get(mark)! : []));
    const countOf = (index: number) => votes.filter((vote) => vote === index).length;
    return votes
      .filter((index) => free.has(index) && countOf(index) * 2 >= own.length)
      .sort((a, b) => countOf(b) - countOf(a))[0];
  });
  return found;
}
