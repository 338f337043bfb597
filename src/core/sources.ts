import { getOwn } from './plain-data';
import type { TreeNode } from './tree';

/** A value that a program wrote to a place, from which a field that mounts there later starts. */
export interface Seed {
  value: unknown;
  /** The value is already in the field's shape, so the field's deserializer is skipped. */
  isInternal: boolean;
  /** The value stands for everything below it (an array, a row): a key that it lacks is blank, not left as it was. */
  isWhole: boolean;
}

const rowOf = (node: TreeNode) => node.parent?.list?.rows[Number(node.key)];

/** The baseline data at a node. A row carries its own, so that it stays with the row when rows move. */
export function baseOf(node: TreeNode, rootBase: unknown): unknown {
  if (!node.parent) return rootBase;
  const row = rowOf(node);
  return row ? row.base : getOwn(baseOf(node.parent, rootBase), node.key);
}

/** The part of a seed that falls to a child. */
export const seedAt = (seed: Seed | undefined, key: string): Seed | undefined =>
  seed?.isWhole ? { ...seed, value: getOwn(seed.value, key) } : undefined;

export function seedOf(node: TreeNode): Seed | undefined {
  if (node.seed || !node.parent) return node.seed;
  const row = rowOf(node);
  return row ? row.seed : seedAt(seedOf(node.parent), node.key);
}

/** The data that stands at a node when no field speaks for it. */
export function sourceOf(node: TreeNode, rootBase: unknown): unknown {
  const seed = seedOf(node);
  return seed?.isWhole ? seed.value : baseOf(node, rootBase);
}
