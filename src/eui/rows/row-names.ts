import type { List, TreeNode } from '../../core/internal';

const kinds = /* @__PURE__ */ new WeakMap<List, string>();

/** Notes what the component that draws a list calls one of its rows, such as "host". */
export const setRowKind = (list: List, kind: string): void => void kinds.set(list, kind);

export const capitalize = (text: string): string => text.replace(/^./u, (first) => first.toUpperCase());

/** The rows that a place is in, outermost first, such as "Action 2" and "Header 1". `rowWord` is "row". */
export function rowNamesOf({ parent, key }: TreeNode, rowWord: string): string[] {
  if (!parent) return [];
  const outer = rowNamesOf(parent, rowWord);
  if (!parent.list) return outer;
  const { label } = parent.list.config;
  const kind = kinds.get(parent.list) ?? (label ? `${label} ${rowWord}` : rowWord);
  return [...outer, capitalize(`${kind} ${Number(key) + 1}`)];
}
