import { build, serialize } from './output';
import { clone, isEqual } from './plain-data';
import { resolve } from './resolve';
import { baseOf } from './sources';
import type { Store } from './store';
import { isWithin, type TreeNode } from './tree';
import type { FormChange } from './types/form';

export function getChanges(store: Store): FormChange[] {
  const changes: FormChange[] = [];
  store.root.walk((node) => {
    const { field, list } = node;
    const isWhole = (list?.isLive && list.isReshaped) || store.missing.has(node);
    if (!isWhole && !(field?.isLive && field.isModified)) return;
    const from =
      isWhole || store.options.preserveInput ? clone(baseOf(node, store.base)) : serialize(field!, field!.baseline);
    const to = build(store, node);
    if (!isEqual(from, to)) changes.push({ path: node.path, from, to });
    return false;
  });
  return changes;
}

/** Whether anything differs from the baseline, outside the `discard` paths. */
export function isModified(store: Store, discard: readonly string[]): boolean {
  const ignored = discard.map((path) => resolve(store.root, path));
  const counts = (node: TreeNode) => !ignored.some((other) => isWithin(node, other));
  for (const { node } of store.modified) if (counts(node)) return true;
  for (const node of store.missing) if (counts(node)) return true;
  return false;
}
