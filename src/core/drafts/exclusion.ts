import { isIndex, parsePath } from '../data/path';
import type { TreeNode } from '../tree/node';

/** Stands for any row in a shape, and for any key in a pattern. */
const ANY = '*';

/** The keys that lead to a node in the form's output, with `*` for each row. So it is the same wherever a row moves. */
export function shapeOf(node: TreeNode): string[] {
  const { parent, key } = node;
  if (!parent) return [];
  const map = parent.parent;
  if (key === 'value' && map?.list?.pathOf) return [...shapeOf(map), String(parent.children?.get('key')?.field?.value)];
  return [...shapeOf(parent), parent.list || isIndex(key) ? ANY : key];
}

/** Reads an excluded path. An index in it, `[*]` and `[]` all mean every row, as does leaving the index out. */
export const patternOf = (path: string): string[] =>
  parsePath(path.replace(/\[\*?\]/g, '[0]')).map((key) => (isIndex(String(key)) ? ANY : String(key)));

/** Whether a pattern leads to a place or to something around it (`covers`), or on into it (`enters`). */
export function relate(pattern: readonly string[], shape: readonly string[]): 'covers' | 'enters' | undefined {
  let at = 0;
  for (const key of shape) {
    if (at === pattern.length) break;
    if (pattern[at] === ANY || pattern[at] === key) at++;
    else if (key !== ANY) return;
  }
  return at === pattern.length ? 'covers' : 'enters';
}
