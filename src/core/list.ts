import { Control, type ControlProps } from './control';
import { warn } from './development';
import { discard } from './membership';
import { getOwn } from './plain-data';
import { seedAt, seedOf, type Seed } from './sources';
import type { Store } from './store';
import type { TreeNode } from './tree';
import type { ArrayItem } from './types/array';

export interface Row {
  node: TreeNode;
  /** The row's record in the baseline. It stays with the row wherever the row goes. */
  base?: unknown;
  seed?: Seed;
  /** Its index in the baseline, or -1. */
  origin: number;
  isNew: boolean;
  item?: ArrayItem;
}

/** An array whose rows come and go. Every change of rows goes through `install`. */
export class List extends Control {
  readonly slot = 'list';
  rows: Row[];
  baseLength = 0;
  private items: ArrayItem[] | undefined;
  private itemsPath = '';
  private drawnErrors = this.errors;
  /** It was made while another list stood here, so its fields started from that list's rows. */
  private isReplacement = !!this.node.list;

  constructor(store: Store, node: TreeNode, props: ControlProps) {
    super(store, node, props);
    node.isArray = true;
    this.rows = this.plan();
  }

  get value(): ArrayItem[] {
    return this.itemsAt(this.views.length ? this.props.path : this.node.path);
  }

  /** A list also stays for the sake of a kept field inside it. */
  override get isKept(): boolean {
    return super.isKept || this.node.some(({ field }) => field?.isKept);
  }

  protected override get needsValidation(): boolean {
    return this.rules().length > 0;
  }

  /** The rows as components see them. An item keeps its identity while its path is the same. */
  itemsAt(path: string): ArrayItem[] {
    if (this.items && this.itemsPath === path) return this.items;
    this.itemsPath = path;
    return (this.items = this.rows.map((row, index) => {
      const rowPath = `${path}[${index}]`;
      if (row.item?.path !== rowPath) row.item = { id: row.node.id, path: rowPath, isNew: row.isNew };
      return row.item;
    }));
  }

  /** The rows in some data, and the data for some rows' values. A map overrides these, and has the two below. */
  rowsIn(data: unknown): unknown {
    return data;
  }

  join(values: unknown[]): unknown {
    return values;
  }

  valueAt?(key: string): TreeNode | undefined;
  pathOf?(row: TreeNode): string;

  /** Whether a path into it may mean another row than it did in the baseline. */
  get isReshaped(): boolean {
    return this.isModified;
  }

  /** How many rows a list starts with, given its data. */
  lengthFor(data: unknown): number {
    return Array.isArray(data) ? data.length : (this.props.initialNumberOfItems ?? 1);
  }

  /** The rows that the form's data calls for. They reuse the nodes in their places, so nothing mounts again. */
  private plan(): Row[] {
    const { node, store } = this;
    const base = this.rowsIn(this.base ?? this.config.defaultValue);
    const planted = seedOf(node);
    const seed = planted && { ...planted, value: this.rowsIn(planted.value) };
    const data = seed ? seed.value : base;
    if (process.env.NODE_ENV !== 'production' && data != null && data !== '' && !Array.isArray(data)) {
      warn(store, `"${node.path}" is drawn as rows, but its value is of type ${typeof data}. Give it an array.`);
    }
    this.baseLength = this.lengthFor(base);
    const rows = Array.from({ length: this.lengthFor(data) }, (_, index) => ({
      // Past the last row, a node is a stray that some stale path made, and no row.
      node: node.list && !node.list.rows[index] ? node.newChild() : node.child(String(index)),
      base: Array.isArray(base) ? getOwn(base, String(index)) : undefined,
      seed: seedAt(seed, String(index)),
      origin: index,
      isNew: !Array.isArray(data),
    }));
    this.isModified = rows.length !== this.baseLength;
    return rows;
  }

  /** Takes its rows from the form's data again. Returns whether their number changed. */
  reload(): boolean {
    const before = this.rows;
    const rows = this.plan();
    const isSame = rows.length === before.length && rows.every((row, i) => row.isNew === before[i]!.isNew);
    if (isSame) this.rows = rows.map((row, i) => ({ ...row, item: before[i]!.item }));
    else this.install(rows);
    this.refresh();
    return rows.length !== before.length;
  }

  follow(): void {
    if (this.reload()) this.afterChange(this.isArmed);
  }

  catchUp(): void {
    const { store, node } = this;
    this.place(this.rows);
    if (this.isReplacement) {
      this.isReplacement = false;
      node.walk(({ field, list }) => void (list?.restart(), field?.restart()));
    } else if (this.dataVersion < (this.isDirty ? store.resetVersion : store.dataVersion)) this.restart();
  }

  /** Removes and adds rows, as a person does. */
  edit(rows: Row[]): void {
    this.install(rows);
    this.isDirty = true;
    this.afterChange(this.isArmed || this.validateOn === 'change');
  }

  newRow(value: unknown, isInternal = false): Row {
    return { node: this.node.newChild(), seed: { value, isInternal, isWhole: true }, origin: -1, isNew: true };
  }

  /** Keeps its rows under a baseline that no longer describes them. */
  detachFromBase(): void {
    for (const row of this.rows) row.origin = -1;
    this.baseLength = -1;
    this.isModified = true;
    this.refresh();
  }

  private install(rows: Row[]): void {
    if (rows.some(({ node }) => !node.isKnown && !node.children)) this.store.hasUndrawnRows = true;
    this.rows = rows;
    this.items = undefined;
    this.isModified = rows.length !== this.baseLength || rows.some((row, index) => row.origin !== index);
    this.place(rows);
    this.store.errorsVersion += this.store.invalid.size;
    this.store.edits++;
    this.store.modifiedVersion++;
    this.store.changed(this.node, false);
    this.redraw();
  }

  /** Puts the rows' nodes in their places, and drops the others. */
  private place(rows: Row[]): void {
    const { store, node } = this;
    const before = [...(node.children?.values() ?? [])];
    const kept = new Set(rows.map((row) => row.node));
    const wasInPlace = (row: Row, index: number) => node.children?.get(String(index)) === row.node;
    if (kept.size === before.length && rows.every(wasInPlace)) return;
    const moved = rows.filter((row, index) => !wasInPlace(row, index)).map((row) => row.node);
    const dropped = before.filter((child) => !kept.has(child));
    node.children = new Map(rows.map((row, index) => [(row.node.key = String(index)), row.node]));
    for (const child of dropped) discard(child, store.missing);
    // A path into these now means another node, so whoever holds such a path must look again.
    for (const child of [...dropped, ...moved]) {
      child.walk((inner) => {
        store.tellReaders(inner);
        for (const control of [inner.field, inner.list]) control?.redraw();
      });
    }
  }

  sync(): void {
    if (this.drawnErrors !== this.errors) this.version++;
    this.drawnErrors = this.errors;
  }
}
