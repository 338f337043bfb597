import { isIndex, parsePath, pathError, type PathKey } from './path';
import { sourceOf } from './sources';
import type { Store } from './store';
import type { TreeNode } from './tree';

const MAX_SLOTS = 100_000;

const step = (node: TreeNode, key: PathKey) => node.list?.valueAt?.(String(key)) ?? node.child(String(key));

/** The node that a field or list at `path` stands on. It also records which of the steps are array indexes. */
export function declare(store: Store, path: string, from = store.root): TreeNode {
  let node = from;
  for (const key of parsePath(path)) {
    if (
      typeof key === 'number' ||
      (isIndex(key) && (node.list || store.dialect.digitsAreIndexes || Array.isArray(sourceOf(node, store.base))))
    ) {
      if (
        Number(key) >= MAX_SLOTS &&
        Number(key) > ((node.list?.rows ?? (sourceOf(node, store.base) as unknown[]))?.length ?? 0)
      ) {
        throw pathError(path, `index ${key} would make a sparse array of over ${MAX_SLOTS} slots. Use a key.`);
      }
      node.isArray = true;
    }
    node = step(node, key);
  }
  return node;
}

/** The node at `path`, for reading or writing. It says nothing about the shape of the data. */
export const resolve = (from: TreeNode, path: string): TreeNode => parsePath(path).reduce(step, from);

/** Like `resolve`, for text that may be no path at all: a key from a server, or a property that a tool probes. */
export function tryResolve(from: TreeNode, path: string | symbol): TreeNode | undefined {
  try {
    return resolve(from, path as string);
  } catch {
    return undefined;
  }
}
