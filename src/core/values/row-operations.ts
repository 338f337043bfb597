import { clone } from '../data/clone';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { toWritten } from '../tree/start';
import type { RowOperations } from '../types/array';
import { apply } from './apply';
import { outputOf } from './output';
import type { Values } from './values';

/** Gives each field of a copied row its twin's value as it is, be it half typed or invalid. */
function copyValues(from: TreeNode, to: TreeNode): void {
  const { field } = from;
  // With `preserveInput`, the row's own data says more of an unedited field than its value does.
  if (field && !(from.tree.options.preserveInput && field.isAsLoaded)) {
    to.setWritten(toWritten(clone(field.value), true, false));
  }
  from.children?.forEach((child, key) => copyValues(child, to.child(key)));
}

/** A new row that starts as one of the list's rows is now. */
function copyRow(list: List, original: TreeNode): Row {
  const copy = list.newRow(outputOf(original, { keepsUnknown: true }));
  copyValues(original, copy.node);
  return copy;
}

/** `onCopy` is called once a duplicate stands in the list. */
export function rowOperations(
  values: Values,
  list: List,
  onCopy?: (from: TreeNode, to: TreeNode) => void,
): RowOperations {
  const indexOf = (id: number) => list.rows.findIndex((row) => row.node.id === id);
  const insert = (index: number, row: Row) => apply(values, { type: 'insert', list, index, rows: [row] });
  const checkIndex = (index: number, last: number) => {
    if (Number.isInteger(index) && index >= 0 && index <= last) return;
    throw new RangeError(`"${list.node.path}" has no position ${index}. Give a whole number from 0 to ${last}.`);
  };

  return {
    addItem: () => insert(list.rows.length, list.newRow(undefined)),
    insertItem(index, value) {
      checkIndex(index, list.rows.length);
      insert(index, list.newRow(clone(value, list.node)));
    },
    removeItem(id) {
      const index = indexOf(id);
      // A second click on a row's remove button can land after the row has gone.
      if (index >= 0) apply(values, { type: 'remove', list, index });
    },
    moveItem(from, to) {
      for (const index of [from, to]) checkIndex(index, list.rows.length - 1);
      if (from !== to) apply(values, { type: 'move', list, from, to });
    },
    duplicateItem(id) {
      const index = indexOf(id);
      if (index < 0) return;
      const original = list.rows[index]!.node;
      const copy = copyRow(list, original);
      values.batch.run(() => {
        insert(index + 1, copy);
        onCopy?.(original, copy.node);
      });
    },
    replaceItems: (rows) =>
      apply(values, { type: 'write', node: list.node, value: clone(rows, list.node), isInternal: false }),
  };
}
