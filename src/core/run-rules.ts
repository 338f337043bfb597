import type { Control } from './control';
import { isPromise } from './plain-data';
import { isBlocking, type NormalRule } from './rule';
import { RuleCall, type Outcome } from './rule-call';
import { Tracker } from './tracker';
import type { TreeNode } from './tree';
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

interface Run {
  rules: NormalRule[];
  value: unknown;
  options: RunOptions;
  errors: ValidationError[];
}

/** Records a rule's outcome, and returns whether the next rule runs. */
function goesOn({ rules, errors }: Run, index: number, outcome: Outcome): boolean {
  if (outcome) errors.push(outcome);
  return !outcome || rules[index]!.exitOnFail === false || !isBlocking(outcome);
}

/** Runs a control's rules in order, lets only the newest run report, and hears when what they read changes. */
export class RuleRunner extends Tracker {
  /** Set while a run is waiting. It resolves when the newest run ends or is cancelled, so nobody waits on an old one. */
  pending: Promise<void> | undefined;
  /** What the last run found, once it has ended. A run that was cancelled found nothing. */
  result: ValidationError[] | undefined;
  /** The last verdict, while it stands in for one that is on its way. */
  standing: ValidationError[] | undefined;
  private finish: (() => void) | undefined;
  private run: Run | undefined;
  /** The asynchronous calls, by the index of their rule. */
  private calls: (RuleCall | undefined)[] | undefined;

  constructor(
    private readonly control: Control,
    private readonly source: 'rules' | 'item',
  ) {
    super();
  }

  start(rules: NormalRule[], value: unknown, options: RunOptions): void {
    this.standing = options.keepsVerdict && this.control.isValidated ? (this.result ?? this.standing) : undefined;
    this.result = undefined;
    this.forgetReads();
    this.calls?.forEach((call, index, calls) => {
      const isUseful = call && (isPromise(call.outcome) || (call.isCostly && options.reusesAnswers));
      if (isUseful && !options.formData && call.isCurrent(rules[index], value)) return;
      calls[index] = undefined;
      call?.abort();
    });
    this.runFrom((this.run = { rules, value, options, errors: [] }), 0);
  }

  private runFrom(run: Run, first: number): void {
    const { rules, value, options, errors } = run;
    const { control } = this;
    for (let index = first; index < rules.length; index++) {
      const rule = rules[index]!;
      if (options.onlyBlocking && rule.isBlocking === false) continue;
      const isTyping = options.isTyping && !control.store.waiters;
      let call = this.calls?.[index];
      if (!call) {
        call = new RuleCall(control, rule, value, errors, this, options.formData);
        call.start(isTyping ? rule.debounce : 0);
      } else if (!isTyping) call.hurry();
      // The validator has reset the form, or validated this field again.
      if (run !== this.run) return call.abort();
      if (isPromise(call.outcome)) return this.waitFor(call, run, index);
      if (!goesOn(run, index, call.outcome)) break;
    }
    this.end();
    this.result = errors;
    if (this.source === 'rules') control.isValidated = true;
    control.report(this.source, errors);
  }

  private waitFor(call: RuleCall, run: Run, index: number): void {
    (this.calls ??= [])[index] = call;
    void (call.outcome as Promise<Outcome>).then((outcome) => {
      if (run !== this.run) return;
      this.control.store.batch(() => this.runFrom(run, goesOn(run, index, outcome) ? index + 1 : Infinity));
    });
    this.pending ??= new Promise((finish) => (this.finish = finish));
    this.control.report(this.source, this.standing ?? [...run.errors]);
  }

  /** Stops the run and forgets every answer. */
  cancel(): void {
    this.forgetReads();
    this.end();
    this.calls = undefined;
  }

  onChange(): void {
    this.forgetReads();
    this.control.store.queue(this.control, { isTyping: true, reusesAnswers: true });
  }

  override dependOn(node: TreeNode): void {
    if (this.source === 'rules' && this.control.isLive) super.dependOn(node);
  }

  private end(): void {
    this.calls &&= this.calls.map((call) => (call?.isCostly ? call : void call?.abort()));
    this.finish?.();
    this.run = this.pending = this.finish = undefined;
  }
}
