import { Field } from '../tree/field';
import { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import type { RowOperations } from '../types/array';
import { rowOperations } from '../values/row-operations';
import { Declaration } from './declaration';
import type { Store } from './store';

/** Gives the copy of a row the controls that its twin keeps, since no component may ever draw them there. */
function copyKept(store: Store, from: TreeNode, to: TreeNode): void {
  for (const original of [from.list, from.field]) {
    if (!original?.isKept) continue;
    const props = { ...original.props, path: to.path };
    const declaration = new Declaration(store, new (original.slot === 'list' ? List : Field)(to, props), props);
    declaration.join();
    declaration.leave();
  }
  from.children?.forEach((child, key) => copyKept(store, child, to.child(key)));
}

/** What a person can do to the rows of a list. */
export const listOperations = (store: Store, list: List): RowOperations =>
  rowOperations(store.values, list, (from, to) => copyKept(store, from, to));
