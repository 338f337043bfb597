import type { TreeNode } from '../tree/node';
import type { Baseline } from '../tree/tree';
import type { Place } from './place';

/** How some part of a form stood, or is to stand. */
export interface Snapshot {
  readonly places: Map<TreeNode, Place>;
  /** Under these nodes, whatever has no entry in `places` is as the form's data gives it. So only edits take room. */
  readonly scopes: Set<TreeNode>;
  readonly baseline?: Baseline;
}

/** Takes out all that a snapshot says of a node and of what is under it. */
export function forgetWithin({ places, scopes }: Snapshot, top: TreeNode): void {
  for (const nodes of [places, scopes]) for (const node of nodes.keys()) if (node.isWithin(top)) nodes.delete(node);
}
