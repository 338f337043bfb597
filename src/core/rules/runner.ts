import { isPromise } from '../data/plain-data';
import { Reader } from '../signals/signal';
import type { Control } from '../tree/control';
import type { TreeNode } from '../tree/node';
import type { FormData } from '../types/form';
import type { ValidationError } from '../types/rule';
import { readValue } from '../values/read';
import { isBlocking } from './error';
import type { NormalRule } from './rule';
import { RuleCall, type Caller, type Face, type Outcome } from './rule-call';

export interface RunOptions {
  /** Rules wait for their `debounce`. */
  isTyping?: boolean;
  /** Which finished asynchronous answers stand, given the same function and inputs. One that is on its way always does. */
  reuses?: 'passes' | 'all';
  /** The last verdict stands until the new one comes, so an effect that validates whenever the status changes cannot loop. */
  keepsVerdict?: boolean;
  /**
   * Only the rules are new, as inline ones are on each render. An asynchronous pass stands until the next change or
   * submit, and nothing shows that a failure is being asked about again: that would cause another render.
   */
  isReview?: boolean;
  onlyBlocking?: boolean;
  formData?: FormData;
}

/** Whose rules a runner runs. */
export interface RunnerOwner {
  readonly control: Control;
  readonly face: Face;
  /** Called with what the run has found, when it ends or has to wait. */
  onErrors(runner: Runner, errors: readonly ValidationError[]): void;
  /** Called when a value that a rule has read changes. */
  onStale(runner: Runner): void;
  /** Called with the rest of a run, when an answer has come. */
  resume(rest: () => void): void;
}

const NO_ERRORS: readonly ValidationError[] = [];

/** Runs a control's rules in order, and lets only the newest run report. */
export class Runner implements Caller {
  /** Set while a run is waiting. It resolves when the newest run ends or is cancelled, so nobody waits on an old one. */
  pending: Promise<void> | undefined;
  /** What the last run found, once it has ended. A run that was cancelled found nothing. */
  result: readonly ValidationError[] | undefined;
  /** The last verdict, while it stands in for one that is on its way. */
  standing: readonly ValidationError[] | undefined;
  /** Those of the newest run. Each run is given a new list, so the list also tells one run from another. */
  rules: NormalRule[] | undefined;
  options: RunOptions | undefined;
  private value: unknown;
  private finish: (() => void) | undefined;
  /** The asynchronous calls, by the index of their rule. */
  private calls: (RuleCall | undefined)[] | undefined;
  private reader: Reader | undefined;

  constructor(private readonly owner: RunnerOwner) {}

  get node(): TreeNode {
    return this.owner.control.node;
  }

  get props(): Caller['props'] {
    return this.owner.control.props;
  }

  get face(): Face {
    return this.owner.face;
  }

  read(node: TreeNode): unknown {
    if (!this.owner.control.isLive) return readValue(node);
    this.reader ??= new Reader(() => {
      this.reader!.forget();
      this.owner.onStale(this);
    });
    return this.reader.track(() => readValue(node));
  }

  start(rules: NormalRule[], value: unknown, options: RunOptions): void {
    const isSameList = rules.length === this.rules?.length;
    this.standing = options.keepsVerdict ? (this.result ?? this.standing) : undefined;
    this.result = undefined;
    this.rules = rules;
    this.value = value;
    this.options = options;
    this.reader?.forget();
    this.calls &&= this.calls.map((call, index) => {
      if (call && this.canReuse(call, rules[index], isSameList)) return call;
      call?.abort();
    });
    this.runFrom(0, NO_ERRORS);
  }

  /** Stops the run and forgets every answer. */
  cancel(): void {
    this.reader?.forget();
    this.end();
    this.rules = this.calls = this.result = this.standing = undefined;
  }

  private canReuse(call: RuleCall, rule: NormalRule | undefined, isSameList: boolean): boolean {
    const { reuses, isReview, formData } = this.options!;
    if (!rule || formData) return false;
    const hasPassed = call.isCostly && !call.outcome;
    const stands = isPromise(call.outcome) || (reuses && hasPassed) || (reuses === 'all' && call.isCostly);
    const isAnswer = call.isOf(rule) ? stands : isReview && isSameList && hasPassed;
    return !!isAnswer && call.hasSameInputs(rule, this.value);
  }

  private runFrom(first: number, found: readonly ValidationError[]): void {
    const rules = this.rules!;
    const { onlyBlocking, isTyping, formData } = this.options!;
    let errors = found;
    for (let index = first; index < rules.length; index++) {
      const rule = rules[index]!;
      if (onlyBlocking && rule.isBlocking === false) continue;
      let call = this.calls?.[index];
      if (!call) {
        call = new RuleCall(this, rule, this.value, errors, formData);
        call.start(isTyping ? rule.debounce : 0);
      } else if (!isTyping) call.hurry();
      // The validator has reset the form, or validated this field again.
      if (rules !== this.rules) return call.abort();
      const { outcome } = call;
      if (!outcome) continue;
      if (isPromise(outcome)) return this.waitFor(call, index, errors);
      errors = [...errors, outcome];
      if (rule.exitOnFail !== false && isBlocking(outcome)) break;
    }
    this.end();
    this.result = errors;
    this.owner.onErrors(this, errors);
  }

  private waitFor(call: RuleCall, index: number, errors: readonly ValidationError[]): void {
    const { rules } = this;
    (this.calls ??= [])[index] = call;
    void (call.outcome as Promise<Outcome>).then(() => {
      if (rules === this.rules) this.owner.resume(() => this.runFrom(index, errors));
    });
    this.pending ??= new Promise((finish) => (this.finish = finish));
    this.owner.onErrors(this, this.standing ?? errors);
  }

  private end(): void {
    this.calls &&= this.calls.map((call) => (call?.isCostly ? call : void call?.abort()));
    this.finish?.();
    this.pending = this.finish = undefined;
  }
}
