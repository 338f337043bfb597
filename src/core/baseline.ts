import { serialize } from './output';
import { getOwn, isEqual } from './plain-data';
import { baseOf } from './sources';
import type { Store } from './store';
import type { TreeNode } from './tree';

function adopt(store: Store, defaultValue: object): void {
  store.base = store.intake(defaultValue);
  store.outranksProps = true;
  store.root.walk(({ field }) => void (field && (field.ownDefault = undefined)));
}

/** Starts the form again from the baseline. Lists come before their rows' fields, which read from them. */
function restart(store: Store): void {
  store.resetVersion = ++store.dataVersion;
  store.isResetting = true;
  store.missing.clear();
  store.modifiedVersion++;
  store.root.walk((node) => {
    node.seed = undefined;
    node.isKnown = !!(node.field ?? node.list)?.isLive;
  });
  store.root.walk(({ field, list }) => {
    list?.restart();
    field?.restart();
  });
}

/** Takes back every validation that the new values have just asked for. */
function silence(store: Store): void {
  store.formErrors.reset();
  store.root.walk(({ field, list }) => {
    for (const control of [field, list]) {
      control?.forget();
      control?.refresh();
    }
  });
}

export function reset(store: Store, resetsValues: boolean, defaultValue: object | undefined): void {
  store.batch(() => {
    if (defaultValue && !resetsValues) rebase(store, defaultValue, false);
    else if (defaultValue) adopt(store, defaultValue);
    if (resetsValues) restart(store);
    silence(store);
    store.resets++;
    store.isSubmitted = store.hasFailed = false;
    store.submitError = undefined;
    store.errorsVersion++;
  });
}

/** Whether the fields and rows under a node already hold what `data` would give them. */
function holds(node: TreeNode, data: unknown): boolean {
  const { field, list } = node;
  if (list) data = list.rowsIn(data);
  if (list && list.rows.length !== list.lengthFor(data)) return false;
  if (field) {
    const isSaved = data !== undefined && isEqual(serialize(field, field.value), data);
    if (!isSaved && !isEqual(field.value, field.valueFor(field.defaultFor(data)))) return false;
  }
  return [...(node.children ?? [])].every(([key, child]) => holds(child, getOwn(data, key)));
}

const hasEdit = ({ field, list }: TreeNode) => field?.isModified || field?.draft?.error || list?.isModified;

/** Moves to a new baseline, and keeps what was edited. */
function rebase(store: Store, defaultValue: object, follows: boolean): void {
  const before = store.base;
  adopt(store, defaultValue);
  store.dataVersion++;
  store.modifiedVersion++;
  const visit = (node: TreeNode, isSaved: boolean): void => {
    const { field, list } = node;
    if (list) {
      const base = baseOf(node, store.base);
      isSaved ||= holds(node, base);
      if (!isSaved && (!follows || node.some(hasEdit))) {
        // Row 2 of the new data may be another record than the row 2 that was edited.
        if (!isEqual(base, baseOf(node, before))) list.detachFromBase();
        return;
      }
      node.walk((inner) => (inner.seed = undefined));
      list.follow();
    }
    if (field && (isSaved || (follows && !hasEdit(node)) || holds(node, field.base)) && !field.draft?.error) {
      node.seed = undefined;
      field.follow();
    } else if (field) {
      field.rebase();
      field.refresh();
    }
    if (baseOf(node, store.base) === undefined) store.missing.delete(node);
    node.children?.forEach((child) => visit(child, isSaved));
  };
  visit(store.root, false);
}

export function setDefaults(store: Store, next: object, keepsEdits: boolean): void {
  store.batch(() => {
    if (keepsEdits) return rebase(store, next, true);
    adopt(store, next);
    restart(store);
    silence(store);
  });
}
