import { getOwn } from '../data/plain-data';
import type { List, Row } from './list';
import type { TreeNode } from './node';

/** A value that a program wrote to a place. It outranks the baseline as the start of a field that joins there. */
export interface Written {
  readonly value: unknown;
  /** The value is already in the field's shape, so the field's deserializer is skipped. */
  readonly isInternal: boolean;
  /** The value stands for everything below it (an array, a row): a key that it lacks is blank, not left as it was. */
  readonly isWhole: boolean;
  /** Shared by the parts of one write. It is only compared. */
  readonly stamp: object;
}

export const toWritten = (value: unknown, isInternal: boolean, isWhole: boolean): Written => ({
  value,
  isInternal,
  isWhole,
  stamp: {},
});

/** A row's fields are drawn before its list has joined, so an expected list counts too. */
function rowOf({ key }: TreeNode, parent: TreeNode): Row | undefined {
  return parent.isArray
    ? (parent.list ?? (parent.expected as List | null | undefined))?.rows?.[Number(key)]
    : undefined;
}

/** The baseline's data at a node. A row carries its own, so that it stays with the row when rows move. */
export function baselineAt(node: TreeNode): unknown {
  const { parent } = node;
  if (!parent) return node.tree.baseline.data;
  const row = rowOf(node, parent);
  return row ? row.baseline : getOwn(baselineAt(parent), node.key);
}

/** The part of a written value that falls to a child. */
export const writtenPart = (written: Written | undefined, key: string): Written | undefined =>
  written?.isWhole ? { ...written, value: getOwn(written.value, key) } : undefined;

export function writtenAt(node: TreeNode): Written | undefined {
  const { parent } = node;
  if (node.written || !parent) return node.written;
  const row = rowOf(node, parent);
  return row ? row.written : writtenPart(writtenAt(parent), node.key);
}

/** The data that stands at a node when no control speaks for it. */
export function startAt(node: TreeNode): unknown {
  const written = writtenAt(node);
  return written?.isWhole ? written.value : baselineAt(node);
}

export const forgetWritten = (top: TreeNode): void => top.walk((node) => node.setWritten(undefined));
