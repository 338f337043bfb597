import type { Batch } from '../signals/batch';
import { Signal } from '../signals/signal';
import { SignalSet } from '../signals/state';
import type { Control } from '../tree/control';
import type { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { forgetWritten } from '../tree/start';
import type { Tree } from '../tree/tree';
import type { Operation } from './operation';

/** Why a control changed: someone edited it, it followed a new baseline, or it started again. */
export type Cause = 'edit' | 'follow' | 'restart';

/** How everything else hears of the values. Each call comes inside a batch, or before one is asked for. */
export interface Observer {
  /** Called before the operation is carried out, so the data is still as it was. */
  onOperation?(operation: Operation): void;
  onChange?(control: Control, cause: Cause): void;
  /** Called while the node still says whether it was known before. */
  onJoin?(control: Control): void;
  onLeave?(control: Control): void;
}

/** Tells the readers of a node and of what holds it; and, for a field's value, of any part of it. */
function announce(node: TreeNode, hasParts: boolean): void {
  if (hasParts) node.children?.forEach((child) => child.walk((inner) => inner.notify()));
  for (let at: TreeNode | undefined = node; at; at = at.parent) at.notify();
}

/** Which controls a form has, and which of them are edited. It passes each change on to readers and observers. */
export class Values {
  /** In the order in which they joined. */
  readonly live = new SignalSet<Control>();
  readonly modified = new SignalSet<Control>();
  /** Places that had a value in the baseline, and have lost their control. */
  readonly missing = new SignalSet<TreeNode>();
  /** Places whose data was replaced whole. */
  readonly replaced = new SignalSet<TreeNode>();
  /** Tells of each new baseline. */
  readonly baselines = new Signal();
  private observers: readonly Observer[] = [];
  /** The `version` that `batch.isDeferred` has until new data has been drawn. */
  private loadingAt = -1;
  private hasNewRows = false;

  constructor(
    readonly tree: Tree,
    readonly batch: Batch,
  ) {}

  /** Adds an observer, and returns what removes it. */
  observe(observer: Observer): () => void {
    this.observers = [...this.observers, observer];
    return () => void (this.observers = this.observers.filter((other) => other !== observer));
  }

  /** Whether new data is being drawn. What that data hides was not taken out by anyone. */
  get isLoading(): boolean {
    return this.loadingAt === this.batch.isDeferred.version;
  }

  setLoading(isLoading: boolean): void {
    if (isLoading) this.batch.settleSoon();
    this.loadingAt = isLoading ? this.batch.isDeferred.version : -1;
  }

  /** Whether rows have come since this was last asked. Their fields may not have joined yet. */
  takeNewRows(): boolean {
    const { hasNewRows } = this;
    this.hasNewRows = false;
    return hasNewRows;
  }

  begin(operation: Operation): void {
    this.setLoading(operation.type === 'reset' || operation.type === 'baseline');
    if (operation.type === 'baseline') this.baselines.notify();
    this.observers.forEach((observer) => observer.onOperation?.(operation));
  }

  /** Passes on a control's change. `isValue` is false if its value is the same, and only its state is new. */
  changed(control: Control, cause: Cause | undefined, isValue = true): void {
    const isMoved = control.slot === 'list' && this.placeRows(control as List);
    this.modified.toggle(control, control.isLive && control.isModified);
    if (isValue || isMoved) announce(control.node, control.slot === 'field');
    if (cause) this.observers.forEach((observer) => observer.onChange?.(control, cause));
  }

  /** Lets a control take its value from the data. */
  follow(control: Control): void {
    const isChanged = control.load();
    this.changed(control, isChanged ? 'follow' : undefined, isChanged);
  }

  /** Lets a control keep its value under a new baseline. */
  keep(control: Control): void {
    control.measure();
    this.changed(control, undefined, false);
  }

  /** Makes a control as it would be if it were new; or with `keepsValue`, all but its value. */
  restart(control: Control, keepsValue = false): void {
    const isChanged = !keepsValue && control.load();
    control.clean();
    this.changed(control, 'restart', isChanged);
  }

  /** Restarts the controls at and under a node. Lists come before their rows' fields, which read from them. */
  restartAll(top: TreeNode, keepsValues = false): void {
    top.walk(({ field, list }) => {
      if (list) this.restart(list, keepsValues);
      if (field) this.restart(field, keepsValues);
    });
  }

  /** Puts a control on its node, and lets it take in what happened to the data while it was off. */
  attach(control: Control): void {
    const { node, missed } = control;
    node.setControl(control.slot, control);
    if (control.slot === 'list') {
      node.setArray(true);
      this.placeRows(control as List);
      if ((control as List).takeOver()) this.restartAll(node);
    }
    if (missed === 'start') this.restart(control);
    else if (missed && (control.isDirty || control.isModified)) this.keep(control);
    else if (missed) this.follow(control);
    this.setLive(control, node.isInForm);
    announce(node, control.slot === 'field');
  }

  /** Takes a control off its node. Unless that is an edit, its key becomes an unknown one. */
  detach(control: Control, isEdit: boolean): void {
    const { node } = control;
    if (control.isLive) {
      node.setKnown(isEdit);
      this.missing.toggle(node, isEdit && control.stored !== undefined);
    }
    control.markTime();
    this.setLive(control, false);
    node.setControl(control.slot, undefined);
    // These were written for rows in places that a new list would not give them.
    if (control.slot === 'list') node.children?.forEach(forgetWritten);
    announce(node, control.slot === 'field');
  }

  /** Notes that other data now stands at a node, whether or not a control speaks for it. */
  noteReplaced(node: TreeNode): void {
    this.replaced.toggle(node, true);
    announce(node, true);
  }

  /** Stops counting a node as an edit of its own. */
  clearMarks(node: TreeNode): void {
    this.missing.toggle(node, false);
    this.replaced.toggle(node, false);
  }

  private setLive(control: Control, isLive: boolean): void {
    if (control.isLive === isLive) return;
    control.setLive(isLive);
    this.live.toggle(control, isLive);
    this.modified.toggle(control, isLive && control.isModified);
    this.observers.forEach((observer) => (isLive ? observer.onJoin?.(control) : observer.onLeave?.(control)));
    if (isLive) {
      control.node.setKnown(true);
      this.missing.toggle(control.node, false);
    }
  }

  /** Puts the rows' nodes in their places, and drops the others. Returns whether any was out of place. */
  private placeRows({ node, rows }: List): boolean {
    const before = [...(node.children?.values() ?? [])];
    const nodes = rows.map((row) => row.node);
    const moved = nodes.filter((row, index) => row !== before[index]);
    if (!moved.length && nodes.length === before.length) return false;
    const staying = new Set(nodes);
    const dropped = before.filter((row) => !staying.has(row));
    node.setRows(nodes);
    this.hasNewRows ||= moved.some((row) => !row.some(({ isKnown }) => isKnown));
    for (const row of dropped) {
      row.walk((inner) => this.clearMarks(inner));
      for (const control of row.controls) this.setLive(control, false);
    }
    // A path into these now means another node, so whoever holds such a path must look again.
    const unsettle = (inner: TreeNode) => {
      inner.notify();
      inner.field?.notifyMove();
      inner.list?.notifyMove();
    };
    for (const row of [...dropped, ...moved]) row.walk(unsettle);
    return true;
  }
}
