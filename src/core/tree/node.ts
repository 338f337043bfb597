import { appendKey, isIndex } from '../data/path';
import { Signal } from '../signals/signal';
import type { Control } from './control';
import type { Field } from './field';
import type { List } from './list';
import type { Written } from './start';
import type { Tree } from './tree';

/**
 * A place in the form's data, and the signal for its value. A node by itself is inert, so rendering may create one. It
 * counts once a control stands on it. When rows move, only the row node's `key` changes, and everything under it follows.
 */
export class TreeNode extends Signal {
  children: Map<string, TreeNode> | undefined;
  field: Field | undefined;
  list: List | undefined;
  /** The control that has been drawn for this place and has yet to join, or null if its `showIf` hides it. */
  expected: Control | null | undefined;
  written: Written | undefined;
  isArray = false;
  /** Whether a control has answered for this place since the last reset. If none has, the key is an unknown one. */
  isKnown = false;
  /** Its object stays in the output when the last of its keys goes. */
  keepsEmpty = false;
  private cached: unknown;
  /** Counts the children ever made, and so gives rows ids that are the same on a server and in the browser. */
  private made = 0;

  constructor(
    readonly tree: Tree,
    readonly parent: TreeNode | undefined,
    public key: string,
    readonly id: number,
  ) {
    super();
  }

  /** The child at `key`, made on first use. */
  child(key: string): TreeNode {
    let child = this.children?.get(key);
    if (!child) (this.children ??= new Map()).set(key, (child = this.newChild(key)));
    return child;
  }

  /** A child that has no place yet. */
  newChild(key = ''): TreeNode {
    return new TreeNode(this.tree, this, key, this.made++);
  }

  /** Makes these the children, keyed by position. */
  setRows(rows: TreeNode[]): void {
    this.children = new Map(rows.map((row, index) => [(row.key = String(index)), row]));
  }

  /** Puts a control on this node, or with `undefined` takes it off. */
  setControl(slot: Control['slot'], control: Control | undefined): void {
    if (slot === 'field') this.field = control as Field | undefined;
    else this.list = control as List | undefined;
    this.expected = undefined;
  }

  expect(control: Control | null | undefined): void {
    this.expected = control;
  }

  setWritten(written: Written | undefined): void {
    this.written = written;
    this.expected &&= undefined;
  }

  setArray(isArray: boolean): void {
    this.isArray = isArray;
  }

  setKnown(isKnown: boolean): void {
    this.isKnown = isKnown;
  }

  keepEmpty(keepsEmpty: boolean): void {
    this.keepsEmpty = keepsEmpty;
  }

  /** What `compute` gives for this node, kept until the node changes. */
  cache(compute: (node: TreeNode) => unknown): unknown {
    return (this.cached ??= compute(this));
  }

  override notify(): void {
    this.cached = undefined;
    super.notify();
  }

  get isElement(): boolean {
    return !!this.parent?.isArray && isIndex(this.key);
  }

  get path(): string {
    const map = this.parent?.parent?.list;
    if (map?.pathOf) return map.pathOf(this.parent!);
    return this.parent ? appendKey(this.parent.path, this.isElement ? Number(this.key) : this.key) : '';
  }

  /** False under a row that was removed, and under an index past the last row. */
  get isInForm(): boolean {
    const { parent, key } = this;
    if (!parent) return true;
    const holder = parent.list ? parent.list.rows[Number(key)]?.node : parent.children?.get(key);
    return holder === this && parent.isInForm;
  }

  isWithin(ancestor: TreeNode): boolean {
    return this === ancestor || !!this.parent?.isWithin(ancestor);
  }

  /** Visits this node and then all below it, rows in their order. Returning false skips a node's children. */
  walk(visit: (node: TreeNode) => unknown): void {
    if (visit(this) !== false) this.children?.forEach((child) => child.walk(visit));
  }

  some(test: (node: TreeNode) => unknown): boolean {
    if (test(this)) return true;
    for (const child of this.children?.values() ?? []) if (child.some(test)) return true;
    return false;
  }

  /** The controls at and under this node that count in the form, a list before its rows. */
  get controls(): Control[] {
    const found: Control[] = [];
    this.walk(({ field, list }) => {
      if (list?.isLive) found.push(list);
      if (field?.isLive) found.push(field);
    });
    return found;
  }
}
