import { isEqual } from '../data/equality';
import { getOwn, isBlankText } from '../data/plain-data';
import type { ArrayItem } from '../types/array';
import type { AnyFieldConfig } from '../types/field';
import { configOf, Control, type ControlProps } from './control';
import type { TreeNode } from './node';
import { toWritten, writtenAt, writtenPart, type Written } from './start';
import { warn } from './warnings';

export interface Row {
  readonly node: TreeNode;
  /** The row's record in the baseline. It stays with the row wherever the row goes. */
  readonly baseline?: unknown;
  readonly written?: Written;
  /** Its index in the baseline, or -1. */
  readonly origin: number;
  readonly isNew: boolean;
}

export const isSameRows = (a: readonly Row[], b: readonly Row[]): boolean =>
  a === b || (a.length === b.length && a.every((row, index) => row.node === b[index]!.node));

/** An array whose rows come and go. */
export class List extends Control {
  readonly slot = 'list';
  rows: readonly Row[];
  /** It was made while another list stood here, so its fields started from that list's rows. */
  private isReplacement = !!this.node.list;
  /** What its rows are measured against: the baseline's rows, and how many a list with that data starts with. */
  private baselineRows: unknown;
  private baselineLength = 0;
  private drawn: { path: string; rows: readonly Row[]; items: ArrayItem[] } | undefined;

  constructor(node: TreeNode, props: ControlProps) {
    super(node, props);
    node.setArray(true);
    this.rows = this.readStart(configOf(node, props, node.tree.drawnSchema));
    this.isModified = this.rows.length !== this.baselineLength;
  }

  get value(): ArrayItem[] {
    return this.itemsAt(this.node.path);
  }

  /** A list also stays for the sake of a kept field inside it. */
  override get isKept(): boolean {
    return super.isKept || this.node.some(({ field }) => field?.isKept);
  }

  /** Whether a path into it may mean another row than it did in the baseline. */
  get isReshaped(): boolean {
    return this.isModified;
  }

  /** The rows as components see them. An item keeps its identity while its path is the same. */
  itemsAt(path: string): ArrayItem[] {
    const { drawn, rows } = this;
    if (drawn?.rows === rows && drawn.path === path) return drawn.items;
    const items = rows.map(({ node: { id }, isNew }, index) => {
      const last = drawn?.path === path ? drawn.items[index] : undefined;
      return last?.id === id && last.isNew === isNew ? last : { id, path: `${path}[${index}]`, isNew };
    });
    this.drawn = { path, rows, items };
    return items;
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

  /** How many rows a list starts with, given its data. */
  lengthFor(data: unknown): number {
    return Array.isArray(data) ? data.length : (this.props.initialNumberOfItems ?? 1);
  }

  newRow(value: unknown): Row {
    return { node: this.node.newChild(), written: toWritten(value, false, true), origin: -1, isNew: true };
  }

  /** An edit. */
  set(rows: readonly Row[]): void {
    this.isDirty = true;
    this.update(rows);
  }

  load(): boolean {
    const { length } = this.rows;
    this.update(this.readStart(this.config));
    return length !== this.rows.length;
  }

  /** Takes rows that have been matched with the baseline's. Without them, no row is taken for one of the baseline. */
  measure(matched?: readonly Row[]): void {
    const before = this.baselineRows;
    this.readBaseline(this.config);
    if (matched) this.update(matched);
    else if (!isEqual(before, this.baselineRows)) {
      // Row 2 of the new data may be another record than the row 2 that is here.
      this.baselineLength = -1;
      this.update(this.rows.map((row) => ({ ...row, origin: -1 })));
    }
  }

  clean(): void {
    this.isDirty = false;
  }

  /** Returns whether it has replaced another list, the first time that it is asked. */
  takeOver(): boolean {
    const { isReplacement } = this;
    this.isReplacement = false;
    return isReplacement;
  }

  private readBaseline({ defaultValue }: AnyFieldConfig): void {
    this.baselineRows = this.rowsIn(this.stored ?? defaultValue);
    this.baselineLength = this.lengthFor(this.baselineRows);
  }

  /** The rows that the form's data calls for. They reuse the nodes in their places, so nothing mounts again. */
  private readStart(config: AnyFieldConfig): Row[] {
    this.readBaseline(config);
    const { node, baselineRows } = this;
    const whole = writtenAt(node);
    const written = whole && { ...whole, value: this.rowsIn(whole.value) };
    const data = written ? written.value : baselineRows;
    if (process.env.NODE_ENV !== 'production' && data != null && !isBlankText(data) && !Array.isArray(data)) {
      warn(node.tree, `"${node.path}" is drawn as rows, but its value is of type ${typeof data}. Give it an array.`);
    }
    return Array.from({ length: this.lengthFor(data) }, (_, index) => ({
      // Past the last row, a node is a stray that some stale path made, and no row.
      node: node.list && !node.list.rows[index] ? node.newChild() : node.child(String(index)),
      baseline: Array.isArray(baselineRows) ? getOwn(baselineRows, String(index)) : undefined,
      written: writtenPart(written, String(index)),
      origin: index,
      isNew: !Array.isArray(data),
    }));
  }

  private update(rows: readonly Row[]): void {
    const before = this.rows;
    const isAsDrawn = (row: Row, index: number) =>
      row.node === before[index]!.node && row.isNew === before[index]!.isNew;
    this.rows = rows;
    this.isModified = rows.length !== this.baselineLength || rows.some((row, index) => row.origin !== index);
    if (rows.length !== before.length || !rows.every(isAsDrawn)) this.notify();
  }
}
