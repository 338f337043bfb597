import { getOwn, isIndex, setOwn, type TreeNode } from '../../core/internal';

type Container = Record<string, unknown>;

/**
 * Puts values together into nested data, one place at a time. Digits make an array, and a place that is skipped leaves a
 * hole in it. A value that it is given is never changed: it is copied before anything goes inside it.
 */
export class Nest {
  private readonly made = new Set<unknown>();

  constructor(
    private readonly top: TreeNode,
    public data: unknown,
  ) {}

  set(node: TreeNode, value: unknown, key = node.key): void {
    if (node === this.top) this.data = value;
    else setOwn(this.containerOf(node), key, value);
  }

  remove(node: TreeNode): void {
    if (this.get(node) !== undefined) delete this.containerOf(node)[node.key];
  }

  private get(node: TreeNode): unknown {
    return node === this.top ? this.data : getOwn(this.get(node.parent!), node.key);
  }

  private containerOf({ parent, key }: TreeNode): Container {
    const present = this.get(parent!);
    if (this.made.has(present)) return present as Container;
    const isObject = typeof present === 'object' && present;
    const container = Array.isArray(present) ? present.slice() : isObject ? { ...present } : isIndex(key) ? [] : {};
    this.made.add(container);
    this.set(parent!, container);
    return container;
  }
}
