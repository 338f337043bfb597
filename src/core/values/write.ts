import { isEqual } from '../data/equality';
import { getOwn, isBlankText, isPlainObject, isRecord, toPlain } from '../data/plain-data';
import type { Entered, Field } from '../tree/field';
import type { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { forgetWritten, toWritten } from '../tree/start';
import { flatView } from './flat-view';
import { readValue } from './read';
import type { Cause, Values } from './values';

/** A value after the field's formatters. */
export function format({ config, node }: Field, value: unknown): unknown {
  if (!config.formatters || isBlankText(value)) return value;
  const formData = flatView(node.tree.root, readValue);
  return config.formatters.reduce((result, formatter) => formatter(result, formData), value);
}

/** Whether a program that sets this value changes anything. */
export const isNews = (field: Field, value: unknown): boolean => !isEqual(value, field.value) || !!field.entered?.error;

export function setField(values: Values, field: Field, value: unknown, entered?: Entered, cause: Cause = 'edit'): void {
  const isValue = !Object.is(value, field.value);
  if (field.set(value, entered)) values.changed(field, cause, isValue);
}

/** Lets everything under a node take what was written there. A field whose value changes starts anew, as in a new row. */
function loadAll(values: Values, top: TreeNode): void {
  top.children?.forEach(forgetWritten);
  const load = (control: Field | List) => {
    if (!control.load()) return values.changed(control, undefined, false);
    const isRowEdit = control === top.list;
    if (isRowEdit) control.set(control.rows);
    else control.clean();
    values.changed(control, isRowEdit ? 'edit' : 'restart');
  };
  top.walk(({ field, list }) => {
    if (list) load(list);
    if (field) load(field);
  });
}

/** Writes data to a place. Fields that join there later start from it. */
export function write(values: Values, node: TreeNode, value: unknown, isInternal: boolean): void {
  const { field, list } = node;
  // An instance of a class is one value, unless the form has places inside it.
  const isPatch = !list && (node.children ? isRecord(value) : isPlainObject(value));
  node.setWritten(toWritten(value, isInternal, !isPatch));
  if (field) {
    const next = format(field, isInternal ? value : field.valueFor(value));
    if (isNews(field, next)) setField(values, field, next);
    node.children?.forEach((child, key) => {
      if (getOwn(value, key) !== undefined) write(values, child, getOwn(value, key), isInternal);
    });
  } else if (isPatch) {
    for (const [key, item] of Object.entries(toPlain(value as object))) {
      if (item !== undefined && key !== '__proto__') write(values, node.child(key), item, isInternal);
    }
  } else loadAll(values, node);
}

/** Puts other data in a place, whole. That is an edit, also where no control stands. */
export function replace(values: Values, node: TreeNode, value: unknown): void {
  node.setWritten(toWritten(value, false, true));
  loadAll(values, node);
  values.noteReplaced(node);
}
