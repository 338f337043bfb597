import { getOwn, isRecord } from '../data/plain-data';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';

/** The values in a record, each with its key, in a form that survives a server's trimming and change of case. */
function traitsOf(data: unknown, key = ''): string[] {
  if (Array.isArray(data)) return data.flatMap((item) => traitsOf(item, key));
  if (isRecord(data) && key.length < 200) return Object.keys(data).flatMap((at) => traitsOf(data[at], `${key}.${at}`));
  return typeof data === 'object' || data === undefined ? [] : [`${key}=${String(data).trim().toLowerCase()}`];
}

/**
 * For each sent row, its index in the answer. A server may sort, add or drop rows, so they are paired by the values
 * that only one row of the answer has, such as an id or a name. Those that are left are paired in order.
 */
function pair(sent: string[][], answer: string[][]): (number | undefined)[] {
  const owners = new Map<string, number>();
  answer.forEach((traits, index) => {
    for (const trait of new Set(traits)) owners.set(trait, owners.has(trait) ? -1 : index);
  });
  const candidates = sent.flatMap((traits, from) => {
    const votes = new Map<number, number>();
    for (const trait of new Set(traits)) {
      const to = owners.get(trait) ?? -1;
      if (to >= 0) votes.set(to, (votes.get(to) ?? 0) + 1);
    }
    // Among equals, the row that has not moved wins.
    return [...votes].map(([to, count]) => ({ from, to, score: count + (from === to ? 0.5 : 0) }));
  });
  const paired: (number | undefined)[] = [];
  const free = new Set(answer.keys());
  for (const { from, to } of candidates.sort((a, b) => b.score - a.score)) {
    if (paired[from] === undefined && free.delete(to)) paired[from] = to;
  }
  const rest = free.values();
  return sent.map((_, from) => paired[from] ?? rest.next().value);
}

/** The baseline's records for a list's rows. */
export function recordsOf(list: List): unknown[] {
  const stored = list.rowsIn(list.stored);
  return Array.isArray(stored) ? stored : [];
}

/** A list's rows under the server's answer to `sentRows`, with what has been added, removed or moved since. */
export function mergeRows(
  list: List,
  sentRows: readonly Row[],
  sentItems: unknown,
  hasEdits: (row: TreeNode) => boolean,
): Row[] {
  const indexes = pair(
    sentRows.map((row, index) => {
      const item = getOwn(sentItems, String(index));
      // An id that has no field is not sent, and is still in the row's record.
      return traitsOf(isRecord(item) && isRecord(row.baseline) ? { ...row.baseline, ...item } : item);
    }),
    recordsOf(list).map((item) => traitsOf(item)),
  );
  return arrangeRows(
    list,
    sentRows.map(({ node }) => node),
    indexes,
    hasEdits,
  );
}

/** Lays a list's rows over its new baseline. `indexes` says where each of the `earlier` rows is in that, if it still is. */
export function arrangeRows(
  list: List,
  earlier: readonly TreeNode[],
  indexes: readonly (number | undefined)[],
  hasEdits: (row: TreeNode) => boolean,
): Row[] {
  const answer = recordsOf(list);
  const origins = new Map(earlier.map((node, index) => [node, indexes[index]]));
  const saved = (node: TreeNode, origin: number): Row => ({ node, baseline: answer[origin], origin, isNew: false });

  const rows = list.rows.flatMap((row) => {
    const origin = origins.get(row.node);
    if (origin !== undefined) return saved(row.node, origin);
    const isDroppedByServer = origins.has(row.node) && !hasEdits(row.node);
    return isDroppedByServer ? [] : { ...row, origin: -1 };
  });

  // Unless the person has moved a row since, the earlier rows take the server's order.
  const positions = new Map(earlier.map((node, index) => [node, index]));
  const known = rows.filter((row) => row.origin >= 0);
  const isUnmoved = known.every((row, i) => !i || positions.get(known[i - 1]!.node)! < positions.get(row.node)!);
  if (isUnmoved) known.sort((a, b) => b.origin - a.origin);
  const merged = rows.map((row) => (isUnmoved && row.origin >= 0 ? known.pop()! : row));

  const taken = new Set(indexes);
  for (const origin of answer.keys())
    if (!taken.has(origin)) merged.splice(origin, 0, saved(list.node.newChild(), origin));
  return merged;
}
