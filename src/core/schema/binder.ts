import type { ControlProps } from '../control';
import type { Store } from '../store';
import type { TreeNode } from '../tree';
import type { Described, SchemaEntry } from '../types/schema';
import { Binding } from './binding';

interface Settings extends Pick<ControlProps, 'emptyOf' | 'validationData'> {
  /** False fills in nothing: no config's default, and no first rows. */
  hasDefaults: boolean;
}

/** Joins everything that a schema describes to a form, and keeps it so as rows, choices and the data change. */
export class Binder {
  /** It has one child: the schema's own binding. */
  readonly root: Binding;
  readonly jobs = new Set<() => void>();
  schema: SchemaEntry | undefined;
  /** Counts the batches. */
  round = 0;
  /** The form's data is new in this batch. */
  isLoading = false;
  private dataVersion = -1;
  private resetVersion = -1;
  private base: unknown;

  constructor(
    readonly store: Store,
    readonly node: TreeNode,
    readonly settings: Settings,
  ) {
    this.root = new Binding(this, undefined, '', node, { '~kind': 'section', config: {} });
  }

  /** Binds a schema, or a newer one. Fields that both have keep their state. */
  start(schema: SchemaEntry): void {
    this.schema = schema;
    this.dataVersion = -1;
    this.store.batch(() => this.store.jobs.add(this.reconcile));
  }

  stop(): void {
    this.store.jobs.delete(this.reconcile);
    this.store.batch(() => {
      this.isLoading = true;
      this.root.remove();
    });
  }

  private readonly reconcile = (): void => {
    const { store, root } = this;
    this.round++;
    this.isLoading = !root.isShown || this.base !== store.base || this.resetVersion !== store.resetVersion;
    if (this.dataVersion !== store.dataVersion) {
      ({ base: this.base, dataVersion: this.dataVersion, resetVersion: this.resetVersion } = store);
      root.update({ '~kind': 'section', config: {}, schema: this.schema } satisfies Described);
    }
    for (const job of this.jobs) job();
  };
}
