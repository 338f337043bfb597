import type { Store } from '../form/store';
import type { Job } from '../signals/batch';
import type { Control } from '../tree/control';
import type { TreeNode } from '../tree/node';
import { apply } from '../values/apply';
import { isEdit } from '../values/edits';
import type { Operation } from '../values/operation';
import type { Observer } from '../values/values';
import { isOutdated, readPlace, type Place } from './place';
import { putDropped, putField, putList, reattach } from './put';
import { isInAny, reachOf } from './reach';
import { forgetWithin, type Snapshot } from './snapshot';

const depthOf = ({ parent }: TreeNode): number => (parent ? depthOf(parent) + 1 : 0);

const outermostFirst = (nodes: Iterable<TreeNode>) => [...new Set(nodes)].sort((a, b) => depthOf(a) - depthOf(b));

/** The nodes under which an operation gives the last word. There is no list for one that leaves all edits standing. */
function overtakenBy(operation: Operation, root: TreeNode): Iterable<TreeNode> | undefined {
  if (operation.type === 'baseline' && operation.keeps === 'edits') {
    return operation.sent?.isAnswered ? operation.sent.marked : undefined;
  }
  return operation.type === 'baseline' || isEdit(operation) ? reachOf(operation, root).scopes : undefined;
}

export interface RestoreListener {
  /** Called before a snapshot is put back, while the data is still as it was. */
  onRestore(snapshot: Snapshot): void;
  onForget(): void;
}

/**
 * Puts a snapshot back. That takes more than one moment, since the fields of a row or of a condition come and go only
 * when they are drawn. So each place waits here for a control that joins its node, until an edit overtakes it.
 */
export class Restorer implements Observer, Job {
  listener: RestoreListener | undefined;
  private readonly awaited = new Map<TreeNode, Place>();
  /** The awaited nodes that have had a control, and so wait only until the next edit. */
  private readonly served = new Set<TreeNode>();
  /** Since the last batch: the awaited nodes whose control has joined or left, and what edits have reached. */
  private readonly moved = new Set<TreeNode>();
  private overtaken: Set<TreeNode> | undefined;
  private last: { turn: number; job: Job } | undefined;
  private isBusy = false;

  constructor(private readonly store: Store) {
    store.values.observe(this);
  }

  /** Whether the operation at hand is part of a restoration, or a handler's answer to one. */
  get isAtWork(): boolean {
    return this.last?.turn === this.store.batch.turn;
  }

  /** A node as it stands, or as it will once its control has joined. */
  placeAt(node: TreeNode): Place {
    const place = readPlace(this.store, node);
    const awaited = this.awaited.get(node);
    if (!awaited || ((node.field || node.list) && !this.moved.has(node))) return place;
    return { ...place, field: awaited.field ?? place.field, list: awaited.list ?? place.list };
  }

  isAwaited(node: TreeNode): boolean {
    return this.awaited.has(node);
  }

  restore(snapshot: Snapshot): void {
    const { tree, values, batch } = this.store;
    batch.run(() => {
      this.listener?.onRestore(snapshot);
      this.work(() => {
        const { places, scopes, baseline } = snapshot;
        if (baseline) tree.setBaseline(baseline);
        if (baseline) values.baselines.notify();
        for (const [node, { list }] of places) {
          reattach(node);
          if (!list?.isUnedited || !isOutdated(node, list)) continue;
          forgetWithin(snapshot, node);
          scopes.add(node);
        }
        const visited = new Set<TreeNode>();
        const take = (node: TreeNode) => (visited.add(node), this.take(node, places.get(node)));
        for (const node of outermostFirst([...scopes, ...places.keys()])) {
          if (visited.has(node) && !scopes.has(node)) continue;
          if (node.isInForm) this.serve(node, scopes.has(node), take);
          // Its row is in a list that has yet to join.
          else if (places.get(node)?.field ?? places.get(node)?.list) take(node);
        }
      });
    });
  }

  /** The form has gone on to another record, so no earlier state of it may come back. */
  forget(): void {
    this.awaited.clear();
    this.listener?.onForget();
  }

  onOperation(operation: Operation): void {
    const { batch, tree } = this.store;
    if (this.isBusy) return;
    if (this.isAtWork && operation.type !== 'baseline') {
      // An `onChange` that clears another field must not spoil what has been put back. A schema may give it a new shape.
      if (operation.type !== 'replace') batch.shape.add(this.last!.job);
      return;
    }
    const scopes = this.awaited.size ? overtakenBy(operation, tree.root) : undefined;
    if (!scopes) return;
    this.overtaken = new Set([...(this.overtaken ?? []), ...scopes]);
    batch.shape.add(this);
  }

  onJoin(control: Control): void {
    this.onLeave(control);
  }

  onLeave({ node }: Control): void {
    if (!this.awaited.has(node)) return;
    this.moved.add(node);
    this.store.batch.shape.add(this);
  }

  run(): void {
    const { awaited, overtaken, served, store } = this;
    if (overtaken?.size) for (const node of awaited.keys()) if (isInAny(node, overtaken)) served.add(node);
    if (overtaken) for (const node of served) awaited.delete(node);
    if (overtaken) served.clear();
    this.overtaken = undefined;

    const joined = outermostFirst(this.moved).filter((node) => {
      const place = awaited.get(node);
      if (place?.field || place?.list) return (node.field ?? node.list)?.isLive;
      // What a restoration has hidden again was not taken away by anyone.
      if (place && !place.isDropped && !node.field && !node.list) {
        for (let at: TreeNode | undefined = node; at; at = at.parent) putDropped(store, at, false);
      }
    });
    if (joined.length) this.work(() => joined.forEach((node) => this.serve(node, !!node.list)));
    this.moved.clear();
  }

  private work(put: () => void): void {
    const { values, tree, batch } = this.store;
    const run = () => {
      this.isBusy = true;
      try {
        apply(values, { type: 'restore', node: tree.root, carryOut: put });
      } finally {
        this.isBusy = false;
      }
    };
    this.last = { turn: batch.turn, job: { run } };
    run();
  }

  /** A control that has taken another's node is likely to leave now. If it stays once that is drawn, it is the heir. */
  private serveIfStaying(control: Control | undefined): void {
    if (!control) return;
    const serve = () => control.isLive && this.store.batch.run(() => this.onJoin(control));
    void Promise.resolve().then(() => Promise.resolve().then(serve));
  }

  /** Puts back what a node has by itself, and lets the rest wait for its control. */
  private take(node: TreeNode, place: Place | undefined): void {
    const { values } = this.store;
    const isRewritten = node.written !== place?.written;
    if (isRewritten) node.setWritten(place?.written);
    if (isRewritten) values.noteReplaced(node);
    values.replaced.toggle(node, !!place?.isReplaced);
    putDropped(this.store, node, !!place?.isDropped);
    this.served.delete(node);
    // A control that the last restoration has hidden may not have left yet.
    const last = this.awaited.get(node);
    const isLeaving = !!last && !last.field && !last.list && !!(node.field ?? node.list);
    if (place) this.awaited.set(node, place);
    else if (!isLeaving) this.awaited.delete(node);
  }

  /** Gives a node's controls what awaits them. With `isDeep`, so for all under it; and where nothing waits, they load. */
  private serve(node: TreeNode, isDeep: boolean, take?: (node: TreeNode) => void): void {
    const { store } = this;
    take?.(node);
    const { field, list } = node;
    const place = this.awaited.get(node);
    const isOthers = !!take && !!place?.owner && place.owner !== (list ?? field);
    const isMeant = (state: unknown) => (state ? !isOthers : isDeep);
    if (isOthers) this.serveIfStaying(list ?? field);
    // The controls of a row that comes back may never have left their nodes.
    for (const control of [list, field]) if (control && !control.isLive) store.values.attach(control);
    if (place && (field || list)) this.served.add(node);
    if (place?.isStandIn && (field || list)) {
      node.setWritten(undefined);
      store.values.clearMarks(node);
    }

    const isNewList = !take && !!place?.list;
    if (isNewList && place.list.isUnedited && isOutdated(node, place.list)) {
      return forgetWithin({ places: this.awaited, scopes: this.served }, node);
    }
    const returned = list && isMeant(place?.list) ? putList(store, list, place?.list, isNewList) : [];
    if (field && isMeant(place?.field)) putField(store, field, place?.field);
    for (const child of isDeep ? (node.children?.values() ?? []) : returned) {
      if (child.isInForm) this.serve(child, true, take);
    }
  }
}

const restorers = /* @__PURE__ */ new WeakMap<Store, Restorer>();

export function restorerOf(store: Store): Restorer {
  if (!restorers.has(store)) restorers.set(store, new Restorer(store));
  return restorers.get(store)!;
}
