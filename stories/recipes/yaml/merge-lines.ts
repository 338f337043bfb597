import { diffArrays } from 'diff';

/**
 * For each line of `from`, its index in `to`, or -1. With `pairsUp`, lines that are replaced by as many others count as
 * the same lines in another spelling. It gives up on texts that are too unlike.
 */
function align(from: string[], to: string[], pairsUp: boolean): number[] | undefined {
  let next = 0;
  return diffArrays(from, to, { maxEditLength: 3000 })?.flatMap(({ value, added, removed }, at, parts) => {
    const start = next;
    if (!removed) next += value.length;
    const isLost = removed && !(pairsUp && parts[at + 1]?.added && parts[at + 1]!.count === value.length);
    return added ? [] : value.map((_, index) => (isLost ? -1 : start + index));
  });
}

const squeeze = (line: string) => line.replace(/\s+/g, '');

/**
 * Applies the difference between two printed texts to the original text of the first. So a line that no edit touched
 * keeps its own spacing, which the printer would have changed.
 */
export function mergeLines(original: string, printed: string, edited: string): string | undefined {
  const [own, before, after] = [original, printed, edited].map((text) => text.split('\n')) as [
    string[],
    string[],
    string[],
  ];
  const inOwn = align(before.map(squeeze), own.map(squeeze), true);
  const inAfter = align(before, after, false);
  if (!inOwn || !inAfter) return;
  const lines: string[][] = [];
  // Between two lines that all three texts have, either nothing was edited, or the edited text is taken.
  let [lastOwn, lastBefore, lastAfter] = [-1, -1, -1];
  for (let index = 0; index <= before.length; index++) {
    const [atOwn, atAfter] = [inOwn[index] ?? own.length, inAfter[index] ?? after.length];
    if (atOwn < 0 || atAfter < 0) continue;
    const changed = after.slice(lastAfter + 1, atAfter);
    const was = before.slice(lastBefore + 1, index);
    const isUntouched = changed.length === was.length && changed.every((line, at) => line === was[at]);
    lines.push(isUntouched ? own.slice(lastOwn + 1, atOwn) : changed, own.slice(atOwn, atOwn + 1));
    [lastOwn, lastBefore, lastAfter] = [atOwn, index, atAfter];
  }
  return lines.flat().join('\n');
}
