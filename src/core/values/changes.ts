import { clone } from '../data/clone';
import { isEqual } from '../data/equality';
import type { TreeNode } from '../tree/node';
import { baselineAt } from '../tree/start';
import type { FormChange } from '../types/form';
import { outputOf, serialize } from './output';
import type { Values } from './values';

/** Whether a node is one change, whatever has happened inside it. */
const isWhole = ({ missing, replaced }: Values, node: TreeNode) =>
  (node.list?.isLive && node.list.isReshaped) || missing.items.has(node) || replaced.items.has(node);

/** The node at which an edit is listed: the outermost one around it that has changed whole. */
function listedAt(values: Values, edited: TreeNode): TreeNode {
  let listed = edited;
  for (let at = edited.parent; at; at = at.parent) if (isWhole(values, at) || at.field?.isModified) listed = at;
  return listed;
}

/** The nodes that may differ from the baseline, apart from edits within `ignored`. One may come more than once. */
export function* editedNodes(values: Values, ignored: readonly TreeNode[] = []): Generator<TreeNode> {
  const counts = (node: TreeNode) => !ignored.some((other) => node.isWithin(other));
  for (const { node } of values.modified.items) if (counts(node)) yield listedAt(values, node);
  for (const marks of [values.missing, values.replaced]) {
    for (const node of marks.items) if (counts(node)) yield listedAt(values, node);
  }
}

/** How an edited node differs from the baseline, if it does: a space that a serializer trims is no change. */
function changeAt(values: Values, node: TreeNode): FormChange | undefined {
  const { field } = node;
  const isAsStored = !field || isWhole(values, node) || node.tree.options.preserveInput;
  const from = isAsStored ? clone(baselineAt(node)) : serialize(field, field.baseline);
  const to = outputOf(node);
  return isEqual(from, to) ? undefined : { path: node.path, from, to };
}

export function getChanges(values: Values): FormChange[] {
  const edited = new Set(editedNodes(values));
  const changes: FormChange[] = [];
  values.tree.root.walk((node) => {
    const change = edited.has(node) && changeAt(values, node);
    if (change) changes.push(change);
  });
  return changes;
}

/** Spares building a long list's output on each keystroke inside it. */
function hasOtherLength(node: TreeNode): boolean {
  const stored = baselineAt(node);
  node.list?.track();
  return !!node.list?.isLive && Array.isArray(stored) && stored.length !== node.list.rows.length;
}

/** Whether `getChanges` would list anything, leaving out edits within `ignored`. */
export function isModified(values: Values, ignored: readonly TreeNode[] = []): boolean {
  const seen = new Set<TreeNode>();
  values.baselines.track();
  for (const node of editedNodes(values, ignored)) {
    if (!seen.has(node) && (hasOtherLength(node) || changeAt(values, node))) return true;
    seen.add(node);
  }
  return false;
}
