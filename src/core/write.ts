import type { Field } from './field';
import { clone, getOwn, isEqual, isPlainObject } from './plain-data';
import type { Seed } from './sources';
import type { Store } from './store';
import type { TreeNode } from './tree';

function setField(field: Field, { value, isInternal }: Seed): void {
  const next = field.format(isInternal ? value : field.valueFor(value));
  if (!isEqual(next, field.value) || field.draft?.error) field.change(next);
}

/** Replaces everything under a node. A field whose value this changes starts anew, as it would in a new row. */
function replace(top: TreeNode): void {
  top.children?.forEach((child) => child.walk((node) => (node.seed = undefined)));
  top.walk((node) => {
    const { field, list } = node;
    if (list?.reload()) {
      if (node === top) list.edit(list.rows);
      else list.restart();
    }
    if (field?.reload()) field.restart();
  });
}

function plant(node: TreeNode, value: unknown, isInternal: boolean): void {
  const { field, list } = node;
  const isWhole = !isPlainObject(value) || !!list;
  node.seed = { value, isInternal, isWhole };
  if (field) {
    setField(field, node.seed);
    node.children?.forEach((child, key) => {
      if (getOwn(value, key) !== undefined) plant(child, getOwn(value, key), isInternal);
    });
  } else if (isWhole) replace(node);
  else {
    for (const [key, item] of Object.entries(value as object)) {
      if (item !== undefined && key !== '__proto__') plant(node.child(key), item, isInternal);
    }
  }
}

/**
 * Writes data to a place. An object sets the keys that it has, and an array replaces the rows.
 * Fields that mount there later start from it.
 */
export function write(store: Store, node: TreeNode, value: unknown, isInternal: boolean): void {
  const copy = clone(value, node.path);
  store.batch(() => {
    store.dataVersion++;
    plant(node, copy, isInternal);
  });
}

/** Sets one field, which leaves no seed behind; or, where no field is, writes to the place. */
export function setValue(store: Store, node: TreeNode, value: unknown): void {
  const { field } = node;
  if (!field) return write(store, node, value, true);
  // Copying refuses cyclic data here, where the caller can be told.
  store.batch(() => setField(field, { value: clone(value, node.path), isInternal: true, isWhole: false }));
}
