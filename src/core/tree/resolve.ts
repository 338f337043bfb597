import { isIndex, parsePath, pathError, type PathKey } from '../data/path';
import type { TreeNode } from './node';
import { startAt } from './start';

const MAX_SLOTS = 100_000;

const step = (node: TreeNode, key: PathKey) => node.list?.valueAt?.(String(key)) ?? node.child(String(key));

/** Notes that a node holds an array, if `key` is an index into it. */
function noteIndex(node: TreeNode, key: PathKey, path: string): void {
  if (typeof key !== 'number' && !(isIndex(key) && (node.list || Array.isArray(startAt(node))))) return;
  const index = Number(key);
  if (index >= MAX_SLOTS && index > ((node.list?.rows ?? (startAt(node) as unknown[]))?.length ?? 0)) {
    throw pathError(path, `index ${key} would make a sparse array of over ${MAX_SLOTS} slots. Use a key.`);
  }
  node.setArray(true);
}

/** The node that a control at `path` stands on. It also records which of the steps are array indexes. */
export function declare(from: TreeNode, path: string): TreeNode {
  const keys = parsePath(path);
  let node = from;
  for (let i = 0; i < keys.length; i++) {
    noteIndex(node, keys[i]!, path);
    node = step(node, keys[i]!);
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

/** The last node that exists on the way to some keys, and whether it is the end of that way. It makes no node. */
export function nearest(from: TreeNode, keys: readonly PathKey[]): [node: TreeNode, isExact: boolean] {
  let node = from;
  for (const key of keys) {
    const next = node.list?.valueAt?.(String(key)) ?? node.children?.get(String(key));
    if (!next) return [node, false];
    node = next;
  }
  return [node, true];
}
