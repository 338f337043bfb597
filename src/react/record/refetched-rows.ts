import { arrangeRows, getOwn, isEqual, writtenAt, type RowMatcher } from '../../core/internal';

const idOf = (record: unknown) => getOwn(record, 'id');

/** Each record's index by its id, if every one has an id of its own. */
function indexById(records: unknown): Map<unknown, number> | undefined {
  if (!Array.isArray(records)) return;
  const indexes = new Map(records.map((record, index) => [idOf(record), index]));
  const isUsable = (id: unknown) => typeof id === 'number' || (typeof id === 'string' && id !== '');
  return indexes.size === records.length && [...indexes.keys()].every(isUsable) ? indexes : undefined;
}

/** Finds an edited list's rows in a refetched record by their ids. Any guess could put an edit on another record. */
export const matchRowsById: RowMatcher = (list, earlier, hasEdits) => {
  const [before, now] = [indexById(earlier), indexById(list.stored)];
  if (!before || !now || isEqual(earlier, list.stored) || writtenAt(list.node)) return;
  const loaded = list.rows.filter(({ isNew }) => !isNew);
  const present = indexById(loaded.map((row) => row.baseline));
  if (!present || loaded.some((row) => row.written)) return;
  // An edited row outlasts a refetch that lacks it, so the last baseline need not have it.
  const ids = [...new Set([...before.keys(), ...present.keys()])];
  return arrangeRows(
    list,
    // A row that the person has removed stands nowhere, and so stays removed.
    ids.map((id) => loaded[present.get(id) ?? -1]?.node ?? list.node.newChild()),
    ids.map((id) => now.get(id)),
    hasEdits,
  );
};
