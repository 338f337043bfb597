import type { Store } from '../form/store';
import { reachOf } from '../restore/reach';
import { restorerOf, type RestoreListener, type Restorer } from '../restore/restorer';
import type { Snapshot } from '../restore/snapshot';
import type { Job } from '../signals/batch';
import { Cell } from '../signals/state';
import type { Control } from '../tree/control';
import type { Field } from '../tree/field';
import type { TreeNode } from '../tree/node';
import { isEdit } from '../values/edits';
import type { BaselineOperation, Operation } from '../values/operation';
import type { Cause, Observer } from '../values/values';
import { Difference } from './difference';
import { Rebase } from './rebase';
import { Step } from './step';

const DEFAULT_LIMIT = 100;

/** Says whether the input at hand is typed, and not picked or clicked. Nothing means that it cannot be told. */
export type TypingTest = () => boolean | undefined;

/** A form's steps, back and forth. It records them for as long as it has a user. */
export class History implements Observer, RestoreListener, Job {
  readonly canUndo = new Cell(false);
  readonly canRedo = new Cell(false);
  private past: Step[] = [];
  private future: Step[] = [];
  /** The step of this turn of the batch. It joins the past once it has proved to change something. */
  private open: { step: Step; turn: number } | undefined;
  /** The step that was made last, in either direction. A control that comes or goes is put down to it. */
  private latest: Step | undefined;
  private typing: { step: Step; field: Field; isOver: boolean } | undefined;
  private rebase: Rebase | undefined;
  private difference: Difference | undefined;
  private readonly saved = new WeakSet<TreeNode>();
  private readonly users = new Set<{ limit: number | undefined }>();
  private readonly restorer: Restorer;
  private stopObserving: (() => void) | undefined;

  constructor(
    readonly store: Store,
    private readonly isTyping: TypingTest,
  ) {
    this.restorer = restorerOf(store);
  }

  /** Starts recording, and returns what ends that. With several users, the highest limit that one has named holds. */
  use(user: { limit: number | undefined }): () => void {
    this.users.add(user);
    this.stopObserving ??= this.store.values.observe(this);
    this.restorer.listener = this;
    return () => {
      this.users.delete(user);
      if (this.users.size) return;
      this.stopObserving?.();
      this.stopObserving = this.restorer.listener = undefined;
      this.onForget();
    };
  }

  /** Each returns where a person should look for what has changed, if anything has. */
  undo(): TreeNode | undefined {
    return this.travel(this.past, this.future);
  }

  redo(): TreeNode | undefined {
    return this.travel(this.future, this.past);
  }

  /** What is typed next starts a step of its own. */
  endTyping(): void {
    if (this.typing) this.typing.isOver = true;
  }

  /** Drops the steps that are over the limit, and tells the buttons. */
  update(): void {
    const { past, future, canUndo, canRedo } = this;
    const limits = [...this.users].flatMap(({ limit }) => limit ?? []);
    past.splice(0, past.length - (limits.length ? Math.max(...limits) : DEFAULT_LIMIT));
    this.store.batch.run(() => {
      canUndo.set(past.length > 0);
      canRedo.set(future.length > 0);
    });
  }

  onOperation(operation: Operation): void {
    const { tree, batch } = this.store;
    if (operation.type === 'baseline' && !operation.isReset) return this.takeBaseline(operation);
    if (this.restorer.isAtWork || !isEdit(operation)) return;
    const step = (this.latest = this.stepFor(operation));
    if (operation.type === 'baseline') step.baseline ??= tree.baseline;
    step.note(reachOf(operation, tree.root));
    if (operation.type === 'resetField' && operation.defaultValue !== undefined) {
      for (const other of [...this.past, step]) other.noteSaved(operation.field);
    }
    batch.views.add(this);
  }

  onChange(control: Control, cause: Cause): void {
    if (cause === 'follow') this.rebase?.onFollow(control);
    this.difference?.onChange(control);
  }

  onJoin(control: Control): void {
    this.latest?.noteJoin(control);
  }

  /** A schema may take a control away just before the operation that is the reason, so that one's step hears too. */
  onLeave(control: Control): void {
    if (control.node.isInForm) for (const step of [this.latest, this.openStep()]) step?.noteLeave(control);
  }

  /** A draft is being restored, which is a step like any other. */
  onRestore(snapshot: Snapshot): void {
    if (this.difference) return;
    const step = (this.latest = this.openStep());
    step.noteRestore(snapshot, this.store.tree.baseline);
    for (const node of snapshot.places.keys()) step.subjects.add(node);
    this.typing = undefined;
    this.store.batch.views.add(this);
  }

  onForget(): void {
    this.past = [];
    this.future = [];
    this.open = this.latest = this.typing = undefined;
    this.update();
  }

  /** Called when the open step's operations have been carried out. */
  run(): void {
    const { past } = this;
    const step = this.open?.step;
    const isListed = past.at(-1) === step;
    if (step && isListed !== ((isListed && step.hasReshaped) || step.isChange)) {
      if (isListed) past.pop();
      else past.push(step);
      this.future = [];
      this.update();
    }
    this.latest = past.at(-1);
  }

  private openStep(): Step {
    const { turn } = this.store.batch;
    if (this.open?.turn !== turn) this.open = { step: new Step(this.restorer), turn };
    return this.open.step;
  }

  private stepFor(operation: Operation): Step {
    const { typing, open } = this;
    const { turn } = this.store.batch;
    if (open?.turn === turn && open.step.subjects.size) return open.step;
    this.typing = undefined;
    if (operation.type !== 'set' || !operation.isInput) return this.openStep();

    const { field, value, entered } = operation;
    const isTyping = this.isTyping() ?? (typeof value === 'string' || !!entered);
    // Text that waits to become a value, such as a search, belongs to the step that makes it one.
    const goesOn = typing?.field === field && ((isTyping && !typing.isOver) || !!field.entered?.commit);
    if (goesOn) this.open = { step: typing.step, turn };
    const step = this.openStep();
    this.typing = { step, field, isOver: !isTyping || (Array.isArray(value) && value !== field.value) };
    return step;
  }

  private travel(from: Step[], to: Step[]): TreeNode | undefined {
    const step = from.pop();
    if (!step) return;
    const { tree, batch } = this.store;
    const back = (this.latest = new Step(this.restorer));
    const difference = (this.difference = new Difference(step));
    for (const subject of step.subjects) back.subjects.add(subject);
    back.noteRestore(step, tree.baseline);
    to.push(back);
    this.typing = this.open = undefined;
    batch.run(() => {
      try {
        this.restorer.restore(step);
      } finally {
        this.difference = undefined;
        this.update();
      }
    });
    return difference.place(this.store.host);
  }

  private takeBaseline(operation: BaselineOperation): void {
    if (operation.keeps === 'nothing') return this.onForget();
    if (operation.sent?.isAnswered) this.endTyping();
    const steps = [...this.past, ...this.future];
    if (!steps.length) return;
    this.rebase = new Rebase(this.store, operation, steps, this.saved, () => {
      this.rebase = undefined;
      this.past = this.past.filter((step) => step.subjects.size);
      this.future = this.future.filter((step) => step.subjects.size);
      // The new data may say just what the last edits did.
      while (this.past.at(-1)?.isChange === false) this.past.pop();
      if (this.typing?.step !== this.past.at(-1)) this.typing = undefined;
      this.update();
    });
  }
}
