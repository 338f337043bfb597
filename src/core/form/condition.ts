import { argumentOf } from '../rules/argument';
import { RuleCall, type Caller, type Face, type RuleProps } from '../rules/rule-call';
import type { Job } from '../signals/batch';
import { Reader } from '../signals/signal';
import type { TreeNode } from '../tree/node';
import type { ShowIf } from '../types/field';
import type { FormData } from '../types/form';
import { foresee } from '../values/foresee';
import { readValue } from '../values/read';
import type { Store } from './store';

/** A `showIf`, with what it is asked about. */
interface Question {
  readonly showIf: ShowIf | undefined;
  /** Where the `showIf` stands, for its `path` and its siblings. */
  readonly place: TreeNode;
  readonly ruleProps: RuleProps;
  readonly value: unknown;
}

/** Whatever has a `showIf`: a component's field or list, or an entry of a schema. */
export interface Conditional extends Question {
  show(): void;
  /** `isEdit` is false where the data hides it, and no person has. Its key is then kept as an unknown one. */
  hide(isEdit: boolean): void;
}

/** Answers a `showIf` during a render, before the fields have joined. One that throws is left to be asked after that. */
export function foreseeShown(store: Store, { showIf, place, ruleProps, value }: Question): boolean {
  const face: Face = {
    formWith: (overrides) =>
      store.formWith({ ...overrides, getFormData: () => (foresee(store.tree.root) ?? {}) as FormData }),
    hookOf: (field) => store.hookOf(field),
  };
  const call = new RuleCall({ node: place, props: ruleProps, face, read: foresee }, { validator() {} }, value, []);
  try {
    return !showIf || !!showIf(argumentOf(call));
  } catch {
    return false;
  }
}

/** Asks a `showIf` at the end of a batch, and again whenever something that it has read changes. */
export class Condition implements Caller, Job {
  private isMet: boolean | undefined;
  /** It has been met for longer than one batch, so that a person can have seen what it shows. */
  private wasSeen = false;
  private readonly reader = new Reader(() => this.ask());

  constructor(
    readonly face: Store,
    private readonly subject: Conditional,
  ) {}

  get node(): TreeNode {
    return this.subject.place;
  }

  get props(): RuleProps {
    return this.subject.ruleProps;
  }

  read(node: TreeNode): unknown {
    return this.reader.track(() => readValue(node));
  }

  ask(): void {
    this.face.batch.shape.add(this);
  }

  stop(): void {
    this.reader.forget();
    this.face.batch.shape.delete(this);
    this.isMet = undefined;
    this.wasSeen = false;
  }

  run(): void {
    const { subject } = this;
    const { batch, values } = this.face;
    const { showIf, place } = subject;
    // Its row has been removed.
    if (place.parent?.isInForm === false) return this.stop();
    // A `showIf` that throws is logged as a validator is, and hides nothing.
    let isMet = true;
    this.reader.forget();
    if (showIf) new RuleCall(this, { validator: (arg) => void (isMet = !!showIf(arg)) }, subject.value, []).start(0);
    if (isMet === this.isMet) return;
    const isEdit = this.wasSeen && !values.isLoading;
    this.isMet = isMet;
    this.wasSeen = false;
    if (isMet) subject.show();
    else subject.hide(isEdit);
    batch.views.add({ run: () => (this.wasSeen = !!this.isMet) });
    // What its own answer changes does not ask it again.
    batch.shape.delete(this);
  }
}
