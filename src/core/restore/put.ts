import { clone } from '../data/clone';
import { isEqual } from '../data/equality';
import { isIndex } from '../data/path';
import type { Store } from '../form/store';
import type { Field } from '../tree/field';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { baselineAt } from '../tree/start';
import { apply } from '../values/apply';
import { isSameEntered } from '../values/edits';
import { hasMadeUpDefault, isOutdated, valueIn, type FieldState, type ListState } from './place';

/** Gives a field a state; or with none, what the form's data has for it. */
export function putField(store: Store, field: Field, state: FieldState | undefined): void {
  const { values } = store;
  if (state && !hasMadeUpDefault(field)) values.keep(field);
  if (!state) {
    const isChanged = field.load();
    values.changed(field, isChanged ? 'edit' : undefined, isChanged);
  }
  const value = state ? valueIn(state, field) : field.value;
  const isSame = isEqual(value, field.value);
  if (!isSame || !isSameEntered(state?.entered, field.entered)) {
    apply(values, { type: 'set', field, value: isSame ? field.value : clone(value), entered: state?.entered });
    store.handleOf(field).endDelay();
  }
  if (state?.hasErrors) store.validation.validities.of(field).queue({});
}

/** A row's index in an earlier baseline says nothing of this one. Only a row that has stood in the list since knows its own. */
function rowsIn(state: ListState, list: List, isNewList: boolean): readonly Row[] {
  if (!isOutdated(list.node, state)) return state.rows;
  const standing = new Map(isNewList ? [] : list.rows.map((row) => [row.node, row]));
  return state.rows.map((row) => standing.get(row.node) ?? { ...row, origin: -1 });
}

/** Gives a list a state; or with none, the rows that the form's data has for it. Returns the rows that it did not have. */
export function putList(store: Store, list: List, state: ListState | undefined, isNewList: boolean): TreeNode[] {
  const before = list.rows;
  if (state) list.measure(rowsIn(state, list, isNewList));
  else list.load();
  const { rows } = list;
  const isChanged = rows.length !== before.length || rows.some((row, index) => row.node !== before[index]!.node);
  const had = new Set(isChanged ? before.map((row) => row.node) : []);
  const returned = isChanged ? rows.map((row) => row.node).filter((node) => !had.has(node)) : [];
  // So they count as new rows, whose fields a submit waits for.
  for (const row of returned) row.walk((node) => node.setKnown(false));
  if (isChanged) list.set(rows);
  store.values.changed(list, isChanged ? 'edit' : undefined, isChanged);
  if (state?.hasErrors) store.validation.validities.of(list).queue({});
  return returned;
}

/** Says of a node that has no control whether its key was taken away, or is one that the form does not know. */
export function putDropped({ values }: Store, node: TreeNode, isDropped: boolean): void {
  if (node.field || node.list) return;
  node.setKnown(isDropped);
  values.missing.toggle(node, isDropped && baselineAt(node) !== undefined);
}

/** A place that takes the shape of one value loses its keys' nodes. This gives one back. Rows are their list's to place. */
export function reattach(node: TreeNode): void {
  const { parent, key } = node;
  if (!parent) return;
  reattach(parent);
  if (key && !isIndex(key) && parent.children?.has(key) === false) parent.children.set(key, node);
}
