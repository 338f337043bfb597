import type { List } from './list';
import { build } from './output';
import { clone } from './plain-data';
import type { TreeNode } from './tree';
import type { RowOperations } from './types/array';
import { write } from './write';

/** Gives each field of a copied row its twin's value as it is, be it half typed or invalid. */
function copyValues(from: TreeNode, to: TreeNode): void {
  const { field } = from;
  // With `preserveInput`, the row's own data says more of an unedited field than its value does.
  if (field && !(field.store.options.preserveInput && field.isAsLoaded))
    to.seed = { value: clone(field.value), isInternal: true, isWhole: false };
  from.children?.forEach((child, key) => copyValues(child, to.child(key)));
}

export function rowOperations(list: List): RowOperations {
  const { store } = list;
  const indexOf = (id: number) => list.rows.findIndex((row) => row.node.id === id);
  const splice = (index: number, removed: number, ...added: List['rows']) =>
    store.batch(() => list.edit([...list.rows.slice(0, index), ...added, ...list.rows.slice(index + removed)]));
  const checkIndex = (index: number, last: number) => {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    throw new RangeError(`"${list.node.path}" has no position ${index}. Give a whole number from 0 to ${last}.`);
  };

  return {
    addItem: () => splice(list.rows.length, 0, list.newRow(undefined)),
    insertItem(index, value) {
      checkIndex(index, list.rows.length);
      splice(index, 0, list.newRow(clone(value, list.node.path)));
    },
    removeItem(id) {
      // A second click on a row's remove button can land after the row has gone.
      if (indexOf(id) >= 0) splice(indexOf(id), 1);
    },
    moveItem(from, to) {
      for (const index of [from, to]) checkIndex(index, list.rows.length - 1);
      if (from === to) return;
      const rows = [...list.rows];
      rows.splice(to, 0, ...rows.splice(from, 1));
      store.batch(() => list.edit(rows));
    },
    duplicateItem(id) {
      const original = list.rows[indexOf(id)]?.node;
      if (!original) return;
      const copy = list.newRow(build(store, original, { keepsUnknown: true }));
      copyValues(original, copy.node);
      splice(indexOf(id) + 1, 0, copy);
    },
    replaceItems: (values) => write(store, list.node, values, false),
  };
}
