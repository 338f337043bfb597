import type { Store } from '../form/store';
import type { Job } from '../signals/batch';
import type { TreeNode } from '../tree/node';
import type { SchemaEntry } from '../types/schema';
import type { Operation } from '../values/operation';
import type { Observer } from '../values/values';
import { Binding, type BindingContext } from './binding';
import type { BinderSettings } from './bound-control';

/** Thrown when the data calls for more controls than the settings allow. */
export class TooManyControls extends Error {}

/** Joins everything that a schema describes to a form, and keeps it so as rows, choices and the data change. */
export class Binder implements BindingContext, Observer, Job {
  /** It has one child: the schema's own binding. */
  readonly root: Binding;
  schema: SchemaEntry | undefined;
  foreseen: (() => void)[] | undefined;
  private isStarting = false;
  private controlCount = 0;
  private stopObserving: (() => void) | undefined;

  constructor(
    readonly store: Store,
    readonly node: TreeNode,
    readonly settings: BinderSettings,
  ) {
    this.root = new Binding(this, undefined, '', node, { '~kind': 'section', config: {} });
  }

  get isEdit(): boolean {
    return !this.isStarting && !this.store.values.isLoading;
  }

  countControl(): void {
    if (++this.controlCount > (this.settings.maxControls ?? Infinity)) throw new TooManyControls();
  }

  /** Makes the bindings for a first render. It changes no form: their controls join at `start`. */
  foresee(schema: SchemaEntry): void {
    this.schema = schema;
    this.foreseen = [];
    try {
      this.run();
      for (const decide of this.foreseen) decide();
    } finally {
      this.foreseen = undefined;
    }
  }

  /** Binds a schema, or a newer one. Fields that both have keep their state. */
  start(schema: SchemaEntry): void {
    const { batch, values } = this.store;
    this.schema = schema;
    this.isStarting = !this.stopObserving;
    this.stopObserving ??= values.observe(this);
    batch.views.add({ run: () => (this.isStarting = false) });
    batch.run(() => batch.shape.add(this));
  }

  stop(): void {
    const { batch } = this.store;
    this.stopObserving?.();
    this.stopObserving = undefined;
    batch.shape.delete(this);
    batch.run(() => this.root.remove(false));
  }

  /** New data may call for other entries anywhere. A list or a variant follows smaller changes by itself. */
  onOperation(operation: Operation): void {
    if (!('field' in operation || 'list' in operation)) this.store.batch.shape.add(this);
  }

  run(): void {
    this.root.update({ '~kind': 'section', config: {}, schema: this.schema });
  }
}
