import type { Reader, TreeNode } from './tree';

/** Hears of changes to the nodes that it has read, until it forgets them. */
export abstract class Tracker implements Reader {
  private read: Set<TreeNode> | undefined;

  abstract onChange(): void;

  dependOn(node: TreeNode): void {
    (node.readers ??= new Set()).add(this);
    (this.read ??= new Set()).add(node);
  }

  protected forgetReads(): void {
    this.read?.forEach((node) => node.readers?.delete(this));
    this.read = undefined;
  }
}
