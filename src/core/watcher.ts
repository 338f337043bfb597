import { readValue } from './output';
import { isEqual } from './plain-data';
import { resolve } from './resolve';
import type { Store } from './store';
import type { Reader, TreeNode } from './tree';

/** Hears when the value at any of some paths changes; with no paths, when any value does. */
export class Watcher implements Reader {
  /** 0 until it has started. It rises once, however many changes there are, until `take` is called. */
  version = 0;
  private isAlerted = false;
  private nodes: TreeNode[] = [];
  private seen: unknown[] = [];
  private data: unknown;
  private notify: (() => void) | undefined;

  constructor(
    private readonly store: Store,
    private readonly paths: readonly string[] | undefined,
  ) {}

  readonly start = (notify: () => void): (() => void) => {
    this.notify = notify;
    this.alert();
    return () => this.listenTo([]);
  };

  onChange(): void {
    if (!this.isAlerted) this.store.alerted.add(this.check);
  }

  /** Rows may have moved under a path without changing what is there, and that is no news. */
  private readonly check = (): void => {
    const nodes = this.find();
    const isSame = (node: TreeNode, i: number) => !node.children && isEqual(readValue(this.store, node), this.seen[i]);
    if (nodes.every(isSame)) this.listenTo(nodes);
    else this.alert();
  };

  private alert(): void {
    this.isAlerted = true;
    this.version++;
    this.notify?.();
  }

  /** The whole form's values as of the last watched change. */
  take(): unknown {
    if (this.isAlerted) {
      this.isAlerted = false;
      this.listenTo(this.find());
      this.seen = this.nodes.map((node) => readValue(this.store, node));
      this.data = readValue(this.store, this.store.root);
    }
    return this.data;
  }

  private find(): TreeNode[] {
    return this.paths?.map((path) => resolve(this.store.root, path)) ?? [this.store.root];
  }

  private listenTo(nodes: TreeNode[]): void {
    for (const node of this.nodes) node.readers?.delete(this);
    for (const node of nodes) (node.readers ??= new Set()).add(this);
    this.nodes = nodes;
  }
}
