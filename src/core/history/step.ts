import { isEqual } from '../data/equality';
import { hasMadeUpDefault, isOutdated, outermostList, valueIn, type ListState, type Place } from '../restore/place';
import { isInAny, type Reach } from '../restore/reach';
import type { Restorer } from '../restore/restorer';
import { forgetWithin, type Snapshot } from '../restore/snapshot';
import type { Control } from '../tree/control';
import type { Field } from '../tree/field';
import { isSameRows, type Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { baselineAt, writtenAt, type Written } from '../tree/start';
import type { Baseline } from '../tree/tree';
import { isSameEntered } from '../values/edits';

/** Whether loading the node from the form's data would give it this place, so that nothing has to be kept. */
function isAsLoaded(node: TreeNode, { field, list, written, isDropped, isReplaced }: Place): boolean {
  if (list || written || isDropped || isReplaced) return false;
  if (!field) return true;
  return field.isUnedited && !field.hasErrors && !writtenAt(node) && !!node.field && !hasMadeUpDefault(node.field);
}

/** A reset leaves moved rows where they are, and gives each the record of its new place. */
const isSameOrder = (node: TreeNode, then: ListState, rows: readonly Row[]) =>
  isSameRows(then.rows, rows) &&
  (then.rows === rows || isOutdated(node, then) || then.rows.every((row, index) => row.origin === rows[index]!.origin));

/** An object that only sets some keys says nothing that their own nodes do not. */
const dataIn = (written: Written | undefined, node: TreeNode) =>
  written && (written.isWhole || !node.children) ? written.value : baselineAt(node);

/** The places that one change has touched, as they were before it. The first word on a place is the one that stays. */
export class Step implements Snapshot {
  readonly places = new Map<TreeNode, Place>();
  readonly scopes = new Set<TreeNode>();
  baseline: Baseline | undefined;
  /** What the change was about. Its other places are those of controls that came or went afterwards. */
  readonly subjects = new Set<TreeNode>();
  /** A control has come or gone since the change. Typing the old text again does not make up for that. */
  hasReshaped = false;

  /** The fields that left as they were loaded. They need no place for as long as the baseline has their data. */
  private readonly unkept = new Map<TreeNode, Place>();

  constructor(private readonly restorer: Restorer) {}

  /** Whether the form differs from the step, so that going back to it would do anything. */
  get isChange(): boolean {
    if (this.baseline && !isEqual(this.baseline.data, [...this.subjects][0]?.tree.baseline.data)) return true;
    for (const subject of this.subjects) {
      if (!subject.isInForm) continue;
      if (this.scopes.has(subject) ? subject.some((node) => this.differsAt(node)) : this.differsAt(subject))
        return true;
    }
    return false;
  }

  /** Call it before an operation. */
  note({ nodes, scopes }: Reach): void {
    for (const node of [...nodes, ...scopes]) {
      if (this.subjects.has(node) && nodes.includes(node)) continue;
      this.subjects.add(node);
      // If a refetch comes, a list that had no edit must go back to the new rows, and not to those that it has kept.
      const list = outermostList(node.parent);
      if (list) this.keep(list.node);
    }
    for (const node of nodes) this.keep(node);
    for (const scope of scopes) this.keepScope(scope);
  }

  noteJoin({ node }: Control): void {
    this.hasReshaped = true;
    if (this.places.has(node)) return;
    if (isInAny(node, this.scopes)) return void this.places.set(node, {});
    this.places.set(node, {
      ...this.restorer.placeAt(node),
      field: undefined,
      list: undefined,
      isDropped: node.isKnown,
    });
  }

  /** A list takes its rows' data with it, so their fields are read now, though they may leave later. */
  noteLeave({ node, slot }: Control): void {
    const keep = (inner: TreeNode) => {
      if (this.places.has(inner) || isInAny(inner, this.scopes)) return;
      const place = this.restorer.placeAt(inner);
      const owned = { ...place, owner: inner.list ?? inner.field };
      if (!isAsLoaded(inner, place)) this.places.set(inner, owned);
      else if (place.field) this.unkept.set(inner, owned);
    };
    this.hasReshaped = true;
    if (slot === 'list') node.walk(keep);
    else keep(node);
  }

  /** Call it before a snapshot is put back, to get the step that takes that back. */
  noteRestore({ places, scopes, baseline }: Snapshot, now: Baseline): void {
    const { restorer } = this;
    const isPresent = (node: TreeNode) => node.isInForm || restorer.isAwaited(node);
    if (baseline) this.baseline = now;
    for (const [node, { field, list, owner }] of places) {
      if (!isPresent(node)) continue;
      const place = restorer.placeAt(node);
      this.places.set(node, owner ? { ...place, owner: node.list ?? node.field } : place);
      if (field && !place.field) this.scopes.add(node);
      if (!list) continue;
      const staying = new Set(list.rows.map((row) => row.node));
      for (const row of place.list?.rows ?? []) if (!staying.has(row.node)) this.keepScope(row.node);
      if (!place.list || !isEqual(list.stored, place.list.stored)) this.keepScope(node);
    }
    for (const scope of scopes) if (isPresent(scope)) this.keepScope(scope);
  }

  /** An edit has become the baseline. From now on, going back means the value that the field had, and no longer the baseline's. */
  noteSaved({ node, baseline, stored }: Field): void {
    const place = this.places.get(node);
    const field = place?.field ?? (isInAny(node, this.scopes) ? { value: baseline, stored } : undefined);
    if (!field) return;
    const value = place?.field ? valueIn(place.field, node.field!) : baseline;
    this.places.set(node, { ...place, field: { ...field, value, isUnedited: false } });
  }

  /** The same for a list. */
  noteSavedRows(node: TreeNode): void {
    const place = this.places.get(node);
    if (place?.list) this.places.set(node, { ...place, list: { ...place.list, isUnedited: false } });
  }

  /** A save has left out the fields that this step hid, so its answer will not have their data. Call it beforehand. */
  noteSavedAbsences(): void {
    for (const [node, place] of [...this.unkept, ...this.places]) {
      const { field, owner } = place;
      if (!field?.isUnedited || !owner || owner.isLive || isOutdated(node, field)) continue;
      this.places.set(node, { ...place, field: { ...field, isUnedited: false } });
    }
  }

  forget(top: TreeNode): void {
    for (const node of this.unkept.keys()) if (node.isWithin(top)) this.unkept.delete(node);
    forgetWithin(this, top);
    for (const subject of this.subjects) if (subject.isWithin(top)) this.subjects.delete(subject);
  }

  private keep(node: TreeNode): void {
    if (!this.places.has(node) && !isInAny(node, this.scopes)) this.places.set(node, this.restorer.placeAt(node));
  }

  private keepScope(top: TreeNode): void {
    const visit = (node: TreeNode): void => {
      if (this.scopes.has(node)) return;
      const place = this.restorer.placeAt(node);
      if (!this.places.has(node) && !isAsLoaded(node, place)) this.places.set(node, place);
      if (place.list) for (const row of place.list.rows) visit(row.node);
      else node.children?.forEach(visit);
    };
    if (!isInAny(top, this.scopes)) visit(top);
    this.scopes.add(top);
  }

  private differsAt(node: TreeNode): boolean {
    const { field, list, written } = node;
    const then = this.places.get(node) ?? {};
    if (field) {
      const value = then.field ? valueIn(then.field, field) : field.baseline;
      return !isEqual(field.value, value) || !isSameEntered(field.entered, then.field?.entered);
    }
    if (list && !(then.list && isSameOrder(node, then.list, list.rows))) return true;
    if (!list && (then.field || then.list || !!then.isDropped !== node.isKnown)) return true;
    // Data that was written to a list shows only in its fields, unless keys with no field are output too.
    const { keepUnknown, preserveInput } = node.tree.options;
    if (then.written === written || (list && !keepUnknown && !preserveInput)) return false;
    return !isEqual(dataIn(then.written, node), dataIn(written, node));
  }
}
