import { clone } from '../data/clone';
import type { Row } from '../tree/list';
import { takeBaseline } from './baseline';
import type { Operation, RowOperation } from './operation';
import type { Values } from './values';
import { replace, setField, write } from './write';

function rowsAfter(operation: RowOperation): Row[] {
  const rows = [...operation.list.rows];
  if (operation.type === 'insert') rows.splice(operation.index, 0, ...operation.rows);
  else if (operation.type === 'remove') rows.splice(operation.index, 1);
  else rows.splice(operation.to, 0, ...rows.splice(operation.from, 1));
  return rows;
}

function reset(values: Values, keepsValues: boolean): void {
  const { tree } = values;
  if (!keepsValues) {
    tree.startAgain();
    tree.root.walk((node) => {
      node.setWritten(undefined);
      node.setKnown(!!(node.field ?? node.list)?.isLive);
      values.clearMarks(node);
    });
  }
  values.restartAll(tree.root, keepsValues);
}

function carryOut(values: Values, operation: Operation): void {
  switch (operation.type) {
    case 'set':
      return setField(values, operation.field, operation.value, operation.entered);
    case 'insert':
    case 'remove':
    case 'move':
      operation.list.set(rowsAfter(operation));
      return values.changed(operation.list, 'edit');
    case 'write':
      return write(values, operation.node, operation.value, operation.isInternal);
    case 'replace':
      return replace(values, operation.node, operation.value);
    case 'resetField': {
      const { field, keepsValue, defaultValue } = operation;
      if (defaultValue !== undefined) field.setOwnDefault(defaultValue);
      values.keep(field);
      if (!keepsValue && field.isModified) setField(values, field, clone(field.baseline), undefined, 'follow');
      return values.restart(field, true);
    }
    case 'reset':
      return reset(values, operation.keepsValues);
    case 'restore':
      return operation.carryOut();
    case 'baseline': {
      const last = values.tree.baseline.data;
      values.tree.setBaseline({ data: operation.data, outranksProps: true });
      return operation.keeps === 'nothing' ? reset(values, false) : takeBaseline(values, operation, last);
    }
  }
}

/** The one door to a form's data. Observers hear of the operation first, and all that follows is done in one batch. */
export function apply(values: Values, operation: Operation): void {
  values.batch.run(() => {
    values.begin(operation);
    carryOut(values, operation);
  });
}
