import type { Control } from './control';
import { FormErrors } from './form-errors';
import { ownDialect, type Dialect, type Host } from './host';
import { leave } from './membership';
import { clone } from './plain-data';
import type { RunOptions } from './run-rules';
import { Status } from './status';
import { TreeNode } from './tree';
import type { FormConfig, FormOptions } from './types/form';

/** With more children than this, a watched value is patched, and not built again. */
const WIDE = 200;
const NO_CONTROLS: Control[] = [];
const NO_OPTIONS: FormOptions = {};

/** A form: its tree, its tallies, and the batching of changes. What is done to a form lives in the files around it. */
export class Store {
  readonly root = new TreeNode(undefined, '', 0);
  /** The baseline, after the form's deserializer. */
  base: unknown;
  /** Once a new baseline has been given, it outranks the fields' `defaultValue` props. */
  outranksProps = false;
  /** The schema of the render in progress. Only drawing reads it; rules read `config`, which is the committed one. */
  drawnSchema: object | undefined;

  /** How many controls count in the form, and how many of those have no verdict yet. */
  liveCount = 0;
  unsettledCount = 0;
  readonly invalid = new Set<Control>();
  readonly modified = new Set<Control>();
  /** Places that had a value in the baseline and have lost their field. */
  readonly missing = new Set<TreeNode>();

  isSubmitted = false;
  isSubmitting = false;
  submitError: unknown;
  wasValidated = false;
  /** The last submit found errors or threw, or a server has answered with errors since. */
  hasFailed = false;
  /** Counts those failures. */
  failures = 0;

  /** Counts changes of value and of rows. */
  edits = 0;
  /** Counts those, and fields that join or leave. */
  changes = 0;
  resets = 0;
  errorsVersion = 0;
  modifiedVersion = 0;
  /** Goes up when the data that fields start from changes; `resetVersion` is what it was at the last reset. */
  dataVersion = 0;
  resetVersion = 0;
  /** How many calls are waiting for validation. Rules skip their debounce meanwhile. */
  waiters = 0;
  hasUndrawnRows = false;
  /** Until a reset has been drawn. A field that it hides was not taken out by anyone, so it is not missing. */
  isResetting = false;
  /** Set while the form's owner is unmounted or hidden: the controls that have left since. */
  parked: Set<Control> | undefined;

  /** Work that decides which fields the form has. It is done at the end of a batch, before any is validated. */
  readonly jobs = new Set<() => void>();
  /** Controls to validate, and to tell their components, at the end of this batch. */
  readonly stale = new Map<Control, RunOptions>();
  readonly touched: Control[] = [];
  /** Those who watch values, and have news from this batch. */
  readonly alerted = new Set<() => void>();
  /** Called after a batch that changed the status. Each finds out for itself whether it has news. */
  private readonly listeners = new Set<() => void>();
  /** Called after every batch, but only once for all the fields that join or leave together. */
  readonly subscribers = new Set<() => void>();
  /** Whether fields have joined or left, and the work that follows has been put off until all have. */
  needsSettling = false;

  readonly formErrors = new FormErrors(this);
  readonly status = new Status(this);
  private depth = 0;
  private published = -1;

  constructor(
    public config: FormConfig,
    readonly host: Host,
    readonly dialect: Dialect = ownDialect,
  ) {
    this.drawnSchema = config.schema;
    this.base = this.intake(config.defaultValue);
  }

  get options(): FormOptions {
    return this.config.options ?? NO_OPTIONS;
  }

  get isValid(): boolean | undefined {
    if (this.invalid.size || this.formErrors.hasOwn) return false;
    const isUnknown = this.unsettledCount || this.formErrors.isUnsettled || !(this.liveCount || this.wasValidated);
    return isUnknown ? undefined : true;
  }

  /** The form's own copy of some outside data, through the form's deserializer. */
  intake(data: object | null | undefined, { deserializer } = this.config): unknown {
    return data && deserializer && Object.keys(data).length ? clone(deserializer(clone(data))) : clone(data);
  }

  controlsUnder(top = this.root): Control[] {
    const found: Control[] = [];
    top.walk(({ field, list }) => {
      if (list?.isLive) found.push(list);
      if (field?.isLive) found.push(field);
    });
    return found;
  }

  /** Validates a control once every value of this batch is in place. */
  queue(control: Control, options: RunOptions): void {
    if (control.isLive && (!options.reusesAnswers || !this.stale.has(control))) this.stale.set(control, options);
  }

  /** `child` is given when all that has changed is a value under it. */
  tellReaders(node: TreeNode, child?: TreeNode): void {
    if (child && node.view && node.children!.size > WIDE) (node.staleChildren ??= new Set()).add(child);
    else node.view = node.staleChildren = undefined;
    node.readers?.forEach((reader) => reader.onChange());
  }

  /** Announces a change at a node to those who read it, what holds it, or (for a field's value) a part of it. */
  changed(node: TreeNode, isValue = true): void {
    this.changes++;
    if (isValue) this.edits++;
    if (isValue || !node.list) node.children?.forEach((child) => child.walk((inner) => this.tellReaders(inner)));
    this.tellReaders(node);
    for (let at = node; at.parent; at = at.parent) this.tellReaders(at.parent, isValue ? at : undefined);
  }

  /**
   * Makes changes, and then validates and notifies once. Fields join and leave one by one, so `isPartial` puts off what
   * would make a thousand of them quadratic.
   */
  batch(change: () => unknown, isPartial = false): void {
    this.depth++;
    try {
      change();
      if (this.depth === 1 && !isPartial) {
        // These iterators also visit what is added meanwhile.
        for (const job of this.jobs) job();
        for (const [control, options] of this.stale) control.validate(options);
        this.formErrors.update();
      }
    } finally {
      if (!--this.depth) this.publish(isPartial);
    }
  }

  private publish(isPartial: boolean): void {
    const hasWork =
      isPartial && (this.stale.size || this.jobs.size || this.subscribers.size || this.formErrors.isUnsettled);
    if ((hasWork || this.isResetting) && !this.needsSettling) {
      this.needsSettling = true;
      void Promise.resolve().then(() => Promise.resolve().then(this.settle));
    }
    const touched = this.touched.length ? this.touched.splice(0) : NO_CONTROLS;
    for (const control of touched) control.isInBatch = false;
    for (const control of touched) {
      control.sync();
      for (const view of control.views) view.onUpdate();
    }
    for (const alert of this.alerted) {
      this.alerted.delete(alert);
      alert();
    }
    const { isValid, isSubmitted, isSubmitting, hasFailed, needsSettling, errorsVersion, modifiedVersion } = this;
    // One number for the whole status: both versions only rise, and `errorsVersion` counts `submitError` too.
    const flags = +!isValid + 2 * +(isValid === false) + 4 * +isSubmitted + 8 * +isSubmitting + 16 * +hasFailed;
    const status = flags + 32 * +needsSettling + 64 * (errorsVersion + modifiedVersion);
    if (status !== this.published) {
      this.published = status;
      for (const listener of this.listeners) listener();
    }
    if (!isPartial) for (const subscriber of this.subscribers) subscriber();
  }

  readonly listen = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Does the work that was put off. `FormProvider` calls it when React has committed; a microtask does otherwise. */
  readonly settle = (): void => {
    if (!this.needsSettling) return;
    this.batch(() => (this.needsSettling = this.isResetting = false));
  };

  /** Shows the labels and messages of a new config in fields that did not render with it. */
  refreshWording(before: FormConfig): void {
    const isSchemaNew = before.schema !== this.config.schema;
    if (!isSchemaNew && before.options?.messages === this.options.messages) return;
    this.batch(() => {
      for (const control of this.controlsUnder()) {
        if (control.errors.length) control.refresh();
        if (isSchemaNew) control.node.field?.relabel();
      }
      this.errorsVersion++;
    }, true);
  }

  /** The owner has mounted. Returns what to call when it goes. */
  readonly open = (): (() => void) => {
    const { parked } = this;
    this.parked = undefined;
    parked?.forEach((control) => leave(control));
    return () => void (this.parked = new Set());
  };
}
