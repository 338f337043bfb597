import { isEqual } from '../data/equality';
import type { Job } from '../signals/batch';
import { Reader } from '../signals/signal';
import type { TreeNode } from '../tree/node';
import { resolve } from '../tree/resolve';
import { readValue } from './read';
import { readAll } from './read-all';
import type { Values } from './values';

/** Hears when the value at any of some paths changes; with no paths, when any value does. */
export class Watcher implements Job {
  /** 0 until it has started. It rises once, however many changes there are, until `take` is called. */
  version = 0;
  private isAlerted = false;
  private seen: unknown[] = [];
  private data: unknown;
  private notify: (() => void) | undefined;
  private readonly reader = new Reader(() => this.values.batch.views.add(this));

  constructor(
    private readonly values: Values,
    private readonly paths: readonly string[] | undefined,
  ) {}

  readonly start = (notify: () => void): (() => void) => {
    this.notify = notify;
    this.alert();
    return () => this.reader.forget();
  };

  /** Rows may have moved under a path without changing what is there, and that is no news. */
  run(): void {
    const isSame = (node: TreeNode, i: number) => !node.children && isEqual(readValue(node), this.seen[i]);
    if (!this.follow().every(isSame)) this.alert();
  }

  /** The whole form's values as of the last watched change. */
  take(): unknown {
    if (this.isAlerted) {
      this.isAlerted = false;
      this.seen = this.follow().map((node) => (node.children ? undefined : readValue(node)));
      this.data = readAll(this.values);
    }
    return this.data;
  }

  private alert(): void {
    this.reader.forget();
    this.isAlerted = true;
    this.version++;
    this.notify?.();
  }

  /** Listens to the nodes that the paths now lead to, and returns them. */
  private follow(): TreeNode[] {
    const { root } = this.values.tree;
    const nodes = this.paths?.map((path) => resolve(root, path)) ?? [root];
    this.reader.forget();
    this.reader.track(() => nodes.forEach((node) => node.track()));
    return nodes;
  }
}
