import type { Control } from './control';
import { isPromise } from './plain-data';
import { isBlocking, type NormalRule } from './rule';
import { RuleCall, type Outcome } from './rule-call';
import type { Reader, TreeNode } from './tree';
import type { FormData } from './types/form';
import type { ValidationError } from './types/rule';

export interface RunOptions {
  /** Rules wait for their `debounce`. */
  isTyping?: boolean;
  /** A finished asynchronous answer stands if its inputs are unchanged. One that is still on its way always does. */
  reusesAnswers?: boolean;
  /** The last verdict stands until the new one comes, so an effect that validates whenever the status changes cannot loop. */
  keepsVerdict?: boolean;
  onlyBlocking?: boolean;
  formData?: FormData;
}

/** Runs a control's rules in order, lets only the newest run report, and hears when what they read changes. */
export class RuleRunner implements Reader {
  /** Set while a run is waiting. It resolves when the newest run ends or is cancelled, so nobody waits on an old one. */
  pending: Promise<void> | undefined;
  /** What the last run found, once it has ended. A run that was cancelled found nothing. */
  result: ValidationError[] | undefined;
  /** The last verdict, while it stands in for one that is on its way. */
  standing: ValidationError[] | undefined;
  private finish: (() => void) | undefined;
  private run = 0;
  private calls: (RuleCall | undefined)[] = [];
  private read: Set<TreeNode> | undefined;

  constructor(
    private readonly control: Control,
    private readonly source: 'rules' | 'item',
  ) {}

  start(rules: NormalRule[], value: unknown, options: RunOptions): void {
    const run = ++this.run;
    const errors: ValidationError[] = [];
    const { store } = this.control;
    this.standing = options.keepsVerdict && this.control.isValidated ? (this.result ?? this.standing) : undefined;
    this.result = undefined;
    this.forgetReads();
    this.keepCalls(
      (call, index) =>
        !options.formData &&
        (isPromise(call.outcome) || (call.isCostly && !!options.reusesAnswers)) &&
        call.isCurrent(rules[index], value),
    );

    const goesOn = (rule: NormalRule, outcome: Outcome) => {
      if (outcome) errors.push(outcome);
      return !outcome || rule.exitOnFail === false || !isBlocking(outcome);
    };
    const runFrom = (first: number): void => {
      for (let index = first; index < rules.length; index++) {
        const rule = rules[index]!;
        if (options.onlyBlocking && rule.isBlocking === false) continue;
        const isTyping = options.isTyping && !store.waiters;
        let call = this.calls[index];
        if (!call) {
          call = this.calls[index] = new RuleCall(this.control, rule, value, errors, this.dependOn, options.formData);
          call.start(isTyping ? rule.debounce : 0);
        } else if (!isTyping) call.hurry();
        if (run !== this.run) return;
        if (isPromise(call.outcome)) {
          void call.outcome.then((outcome) => {
            if (run === this.run) store.batch(() => runFrom(goesOn(rule, outcome) ? index + 1 : rules.length));
          });
          this.pending ??= new Promise((finish) => (this.finish = finish));
          return this.control.report(this.source, this.standing ?? [...errors]);
        }
        if (!goesOn(rule, call.outcome)) break;
      }
      this.end();
      this.result = errors;
      if (this.source === 'rules') this.control.isValidated = true;
      this.control.report(this.source, errors);
    };
    runFrom(0);
  }

  /** Stops the run and forgets every answer. */
  cancel(): void {
    this.run++;
    this.forgetReads();
    this.end();
    this.calls = [];
  }

  onChange(): void {
    this.forgetReads();
    this.control.store.queue(this.control, { isTyping: true, reusesAnswers: true });
  }

  private readonly dependOn = (node: TreeNode): void => {
    if (this.source !== 'rules' || !this.control.isLive) return;
    (node.readers ??= new Set()).add(this);
    (this.read ??= new Set()).add(node);
  };

  private end(): void {
    this.keepCalls((call) => call.isCostly);
    this.finish?.();
    this.pending = this.finish = undefined;
  }

  private keepCalls(test: (call: RuleCall, index: number) => boolean): void {
    this.calls.forEach((call, index) => {
      if (!call || test(call, index)) return;
      this.calls[index] = undefined;
      call.abort();
    });
  }

  private forgetReads(): void {
    this.read?.forEach((node) => node.readers?.delete(this));
    this.read = undefined;
  }
}
