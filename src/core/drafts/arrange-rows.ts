import type { Row } from '../tree/list';
import type { StoredRow } from './format';

/**
 * Lays a draft's order over the rows that a list has now. `placed` gives the row that each stored one has become, in the
 * draft's order. Rows that the draft does not know keep their places, and an added row follows the one that it followed.
 */
export function arrangeRows(standing: readonly Row[], placed: ReadonlyMap<StoredRow, Row>): Row[] {
  const isStanding = new Set(standing);
  const known = [...placed].filter(([, row]) => isStanding.has(row));
  const isMoved = known.some(([stored], index) => index > 0 && stored.from! < known[index - 1]![0].from!);
  const moved = isMoved ? known.map(([, row]) => row) : [];
  const isAmongMoved = new Set(moved);

  const followers = new Map<Row | undefined, Row[]>([[undefined, []]]);
  let last: Row | undefined;
  for (const row of placed.values()) {
    if (isStanding.has(row)) followers.set((last = row), []);
    else followers.get(last)!.push(row);
  }
  // What was added at the end stays at the end, after the rows that others have added.
  const tail = followers.get(last)!.splice(0);
  let next = 0;
  const ordered = standing.map((row) => (isAmongMoved.has(row) ? moved[next++]! : row));
  return [...followers.get(undefined)!, ...ordered.flatMap((row) => [row, ...(followers.get(row) ?? [])]), ...tail];
}
