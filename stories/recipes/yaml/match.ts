import { isMapping, isSame } from './values';

/** How many keys two records share a value for. */
export const likeness = (a: unknown, b: unknown): number =>
  isMapping(a) && isMapping(b) ? Object.keys(a).filter((key) => isSame(a[key], b[key])).length : 0;

type Origins = (number | undefined)[];

/**
 * For each new value, the index of the old one that it continues, if there is one. So a row keeps its text and its
 * comments when it is edited or moved. `known` holds the pairs that are certain.
 */
export function match(before: unknown[], after: unknown[], known: Origins = []): Origins {
  const found = after.map((_, index) => known[index]);
  const free = new Set(before.keys());
  for (const origin of found) free.delete(origin!);
  const pass = (pick: (value: unknown, index: number) => number | undefined) =>
    after.forEach((value, index) => {
      const origin = found[index] === undefined ? pick(value, index) : undefined;
      if (free.delete(origin!)) found[index] = origin;
    });
  const next = (index: number) => (index ? (found[index - 1] ?? NaN) + 1 : 0);

  if (before.length === after.length) pass((value, index) => (isSame(before[index], value) ? index : undefined));
  pass((value, index) => {
    if (free.has(next(index)) && isSame(before[next(index)], value)) return next(index);
    for (const origin of free) if (isSame(before[origin], value)) return origin;
  });
  pass((value) => {
    const scores = [...free].map((origin) => ({ origin, score: likeness(before[origin], value) }));
    return scores.filter(({ score }) => score).sort((a, b) => b.score - a.score)[0]?.origin;
  });
  pass((_, index) => next(index));
  return found;
}
