import type { Field } from './field';
import type { List } from './list';
import { appendKey, isIndex } from './path';
import type { Seed } from './sources';

/** Something that has read a node's value, and must hear when it changes. */
export interface Reader {
  onChange(): void;
}

/**
 * A place in the form's data. A node by itself is inert, so rendering may create one. It counts once a field or a
 * list has joined it. When rows move, only the row node's `key` changes, and everything under it follows.
 */
export class TreeNode {
  children: Map<string, TreeNode> | undefined;
  field: Field | undefined;
  list: List | undefined;
  readers: Set<Reader> | undefined;
  seed: Seed | undefined;
  /** The watchers' value of this subtree, kept until something in it changes. */
  view: unknown;
  /** In a wide group or list, the children whose values have changed since `view` was made. */
  staleChildren: Set<TreeNode> | undefined;
  isArray = false;
  /** Whether a field or list has been here since the last reset. If not, the key is an unknown one. */
  isKnown = false;
  /** Counts the children ever made, and so gives rows ids that are the same on a server and in the browser. */
  private made = 0;

  constructor(
    readonly parent: TreeNode | undefined,
    public key: string,
    readonly id: number,
  ) {}

  /** The child at `key`, made on first use. */
  child(key: string): TreeNode {
    let child = this.children?.get(key);
    if (!child) (this.children ??= new Map()).set(key, (child = this.newChild(key)));
    return child;
  }

  /** A child that has no place yet. */
  newChild(key = ''): TreeNode {
    return new TreeNode(this, key, this.made++);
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

  /** Visits this node and then all below it, rows in their order. Returning false skips a node's children. */
  walk(visit: (node: TreeNode) => unknown): void {
    if (visit(this) === false || !this.children) return;
    for (const child of this.children.values()) child.walk(visit);
  }

  some(test: (node: TreeNode) => unknown): boolean {
    let isFound = false;
    this.walk((node) => !(isFound ||= !!test(node)));
    return isFound;
  }
}

export const isWithin = (node: TreeNode | undefined, ancestor: TreeNode): boolean =>
  !!node && (node === ancestor || isWithin(node.parent, ancestor));
