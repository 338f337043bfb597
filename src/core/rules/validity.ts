import { isAlike } from '../data/equality';
import type { Check } from '../field-types/type-check';
import type { Batch, Job } from '../signals/batch';
import type { Control } from '../tree/control';
import type { ValidationError } from '../types/rule';
import { isBlocking, translate } from './error';
import { ruleIdentity, type NormalRule } from './rule';
import type { Face } from './rule-call';
import { declaredRules, rulesOf } from './rules-of';
import { Runner, type RunnerOwner, type RunOptions } from './runner';

/** Where an error came from. Each source replaces only its own errors, and they are listed in this order. */
const SOURCES = ['rules', 'item', 'manual', 'serializer', 'form', 'server'] as const;
export type Source = (typeof SOURCES)[number];

export const NO_ERRORS: ValidationError[] = [];

/** What the validities of one form share. */
export interface Tallies {
  readonly batch: Batch;
  readonly face: Face;
  /** Someone is waiting for the verdict, so no rule waits for its debounce. */
  readonly isAwaited: boolean;
  onErrors(validity: Validity): void;
  onSettled(isSettled: boolean): void;
}

/** What is known of one control's validity: its errors, and the validation that is due or under way. */
export class Validity implements RunnerOwner, Job {
  errors = NO_ERRORS;
  /** Set by the first validation: from then on, each change validates. */
  isArmed = false;
  isValidated = false;
  /** It is live and has its verdict, or needs none. */
  isSettled = false;
  /** Work of a widget's that a submit must wait for. */
  hold: Promise<unknown> | undefined;
  /** Whether a component should say that it is being checked. */
  isValidating = false;
  private check: Check | undefined;
  private found: Partial<Record<Source, readonly ValidationError[]>> | undefined;
  protected readonly runner = new Runner(this);
  /** Each item is judged on its own, so several may be under way. */
  private itemRunners: Runner[] | undefined;
  private due: RunOptions | undefined;
  private isWatched = false;

  constructor(
    readonly control: Control,
    private readonly tallies: Tallies,
  ) {}

  get face(): Face {
    return this.tallies.face;
  }

  get isValid(): boolean {
    return !this.errors.some(isBlocking);
  }

  get pending(): Promise<unknown> | undefined {
    return this.runner.pending ?? this.itemRunners?.find(({ pending }) => pending)?.pending ?? this.hold;
  }

  get hasRules(): boolean {
    return rulesOf(this.control, this.check).length > 0;
  }

  get failsOwnRules(): boolean {
    return !!this.found?.rules?.some(isBlocking);
  }

  /** `isValidated` flips for a whole form at submit, and few components look at it. Only those are drawn again for it. */
  watchIsValidated(): boolean {
    this.isWatched = true;
    return this.isValidated;
  }

  validate(options: RunOptions, value = this.control.value): Runner {
    this.isArmed = true;
    if (this.due) this.unqueue();
    const isHurried = options.isTyping && this.tallies.isAwaited;
    this.runner.start(this.rulesFor('field', options), value, isHurried ? { ...options, isTyping: false } : options);
    return this.runner;
  }

  /** Runs the rules of another type than `'field'`, such as those for an item that is about to be added. */
  validateAs(type: string, options: RunOptions, value: unknown): Runner {
    const runner = new Runner(this);
    this.itemRunners = [...(this.itemRunners ?? []).filter(({ pending }) => pending), runner];
    const isExpression = this.control.node.tree.options.isExpression?.(value);
    runner.start(isExpression ? [] : this.rulesFor(type, options), value, options);
    return runner;
  }

  /** Validates once every value of this batch is in place. One that is not in the form yet validates when it joins. */
  queue(options: RunOptions): void {
    this.isArmed = true;
    if (!this.control.isLive) return;
    // A run that reuses answers is the weaker request, and a review the weakest.
    if (!this.due || !options.reuses || (this.due.isReview && !options.isReview)) this.due = options;
    this.tallies.batch.fieldRules.add(this);
  }

  run(): void {
    this.validate(this.due!);
  }

  /**
   * Validates again if the rules, or their `validationData`, are no longer those that gave the verdict. `isEcho` marks a
   * render for that verdict.
   */
  review(isEcho = false, isDataNew = false): void {
    if (isDataNew && this.isArmed) return this.queue({});
    const before = this.runner.rules;
    if (!this.isArmed || !before) return this.refresh();
    const rules = rulesOf(this.control, this.check);
    const isSame = () => rules.every((rule, index) => ruleIdentity(rule) === ruleIdentity(before[index]));
    if (rules.length === before.length && (isEcho || this.runner.pending || isSame())) return;
    this.queue({ isReview: true, isTyping: true, keepsVerdict: true, reuses: 'all' });
  }

  /** Takes a widget's own test of a value, in place of the one for the field's declared type. */
  setCheck(check: Check | undefined): void {
    const { control } = this;
    const verdictOf = (check = control.props.typeCheck) => check?.test(control.value)?.message;
    const isSeenAnew = this.isArmed && verdictOf(check) !== verdictOf(this.check);
    this.check = check;
    if (isSeenAnew) this.queue({ reuses: 'all' });
  }

  setHold(hold: Promise<unknown> | undefined): void {
    this.hold = hold;
    this.refresh();
  }

  /** Replaces the errors of one source; or with `isAlone`, of all. */
  report(source: Source, errors: readonly ValidationError[], isAlone = false): void {
    if (isAlone) this.found = undefined;
    if (errors.length || this.found) (this.found ??= {})[source] = errors;
    this.refresh();
  }

  /** Drops the errors that fail `test`. */
  keepErrors(test: (error: ValidationError, source: Source) => boolean): void {
    const { found } = this;
    if (found) for (const source of SOURCES) found[source] &&= found[source].filter((error) => test(error, source));
    this.refresh();
  }

  /** Stops validation that is under way, to be taken up again if the control comes back. */
  interrupt(): void {
    if (this.pending) this.isValidated = false;
    this.runner.cancel();
    this.itemRunners?.forEach((runner) => runner.cancel());
    this.unqueue();
    this.setHold(undefined);
  }

  /** Back to "never validated". */
  forget(): void {
    if (this.isValidated && this.isWatched) this.control.notify();
    this.found = undefined;
    this.isArmed = this.isValidated = false;
    this.interrupt();
  }

  /** Brings `errors`, the form's tallies and the components up to date. */
  refresh(): void {
    const { control, found, runner, pending } = this;
    const { options } = control.node.tree;
    const errors = found
      ? SOURCES.flatMap((source) => found[source] ?? []).map((error) => translate(error, options))
      : NO_ERRORS;
    if (!isAlike(errors, this.errors)) {
      this.errors = errors;
      this.tallies.onErrors(this);
      control.notify();
    }
    const isValidating = !!pending && !(runner.pending && runner.options!.isReview);
    if (isValidating !== this.isValidating) {
      this.isValidating = isValidating;
      control.notify();
    }
    const hasVerdict = this.isValidated || (control.slot === 'list' && !this.hasRules);
    const isSettled = control.isLive && hasVerdict && (!pending || !!(runner.pending && runner.standing));
    if (isSettled !== this.isSettled) this.tallies.onSettled((this.isSettled = isSettled));
  }

  onErrors(runner: Runner, errors: readonly ValidationError[]): void {
    if (runner !== this.runner) return this.report('item', errors);
    if (!runner.pending && !this.isValidated) {
      this.isValidated = true;
      if (this.isWatched) this.control.notify();
    }
    this.report('rules', errors);
  }

  onStale(runner: Runner): void {
    if (runner === this.runner) this.queue({ isTyping: true, reuses: 'all' });
  }

  resume(rest: () => void): void {
    this.tallies.batch.run(rest);
  }

  /** Extension point: the rules that a run goes through. */
  protected rulesFor(type: string, _options: RunOptions): NormalRule[] {
    return type === 'field' ? rulesOf(this.control, this.check) : declaredRules(this.control, type);
  }

  private unqueue(): void {
    this.due = undefined;
    this.tallies.batch.fieldRules.delete(this);
  }
}
