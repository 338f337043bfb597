import { isPlainObject, isRecord, toPlain } from '../data/plain-data';
import type { TreeNode } from '../tree/node';
import type { Operation } from '../values/operation';

/** What an operation may change. */
export interface Reach {
  /** These nodes themselves. */
  readonly nodes: TreeNode[];
  /** These, and all that is under them. */
  readonly scopes: TreeNode[];
}

/** An object sets only the keys that it has. */
function addWrite(reach: Reach, node: TreeNode, value: unknown): Reach {
  const isPatch = !node.field && !node.list && (node.children ? isRecord(value) : isPlainObject(value));
  reach[isPatch ? 'nodes' : 'scopes'].push(node);
  for (const [key, item] of isPatch ? Object.entries(toPlain(value as object)) : []) {
    if (item !== undefined && key !== '__proto__') addWrite(reach, node.child(key), item);
  }
  return reach;
}

export function reachOf(operation: Operation, root: TreeNode): Reach {
  if (operation.type === 'write') return addWrite({ nodes: [], scopes: [] }, operation.node, operation.value);
  if ('field' in operation) return { nodes: [operation.field.node], scopes: [] };
  if (!('list' in operation)) return { nodes: [], scopes: ['node' in operation ? operation.node : root] };
  const { node, rows } = operation.list;
  return { nodes: [node], scopes: operation.type === 'remove' ? [rows[operation.index]!.node] : [] };
}

export const isInAny = (node: TreeNode | undefined, scopes: ReadonlySet<TreeNode>): boolean =>
  !!node && (scopes.has(node) || isInAny(node.parent, scopes));
