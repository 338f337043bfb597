import { fromMessages } from '../rules/placed-errors';
import type { Validation } from '../rules/validation';
import { Cell } from '../signals/state';
import type { ErrorMessages, FormData, SubmitResult } from '../types/form';
import type { Operation } from '../values/operation';
import { serializeForm } from '../values/output';
import type { Observer, Values } from '../values/values';
import { checkedOutput } from './checked-output';
import { Saves } from './saves';

type Result = SubmitResult<FormData>;

interface Attempt {
  result: Promise<Result>;
  /** The `version` of `resets` when it was asked for. */
  resets: number;
  /** Until it has its verdict, the attempt will include any edit. */
  hasVerdict?: boolean;
  /** Someone has edited the form since the verdict. */
  isStale?: boolean;
  isOver?: boolean;
}

/** Runs submits one at a time, and keeps what the form says about them. */
export class Submitter implements Observer {
  readonly isSubmitted = new Cell(false);
  readonly isSubmitting = new Cell(false);
  /** What `onSubmit` last threw. */
  readonly error = new Cell<unknown>(undefined);
  /** Set while the last submit has found errors or thrown, or a server has refused it. Each failure is a new object. */
  readonly failure = new Cell<object | undefined>(undefined);
  /** The outcome of the last submit that has handed valid data over. It is set at that moment. */
  readonly sending = new Cell<Promise<Result> | undefined>(undefined);
  readonly saves: Saves;
  private last: Attempt | undefined;

  /** `onFailure` is called once a failed submit has been drawn. */
  constructor(
    private readonly values: Values,
    private readonly validation: Validation,
    private readonly onFailure: () => void,
  ) {
    this.saves = new Saves(values);
    values.observe(this);
  }

  /** `isRepeat` marks the second click of a double click, which shares the first one's result even if that has ended. */
  submit(isRepeat = false): Promise<Result> {
    const { last } = this;
    const resets = this.validation.resets.version;
    if (last && !last.isStale && (isRepeat || (!last.isOver && last.resets === resets))) return last.result;
    let begin!: (result: Promise<Result>) => void;
    const attempt: Attempt = (this.last = { resets, result: new Promise((resolve) => (begin = resolve)) });
    const run = () => begin(this.run(attempt));
    if (last && !last.isOver) last.result.then(run, run);
    else run();
    return attempt.result;
  }

  /** Shows a server's errors. They mean that nothing was saved. */
  refuse(messages: ErrorMessages): void {
    const findings = fromMessages(messages).map(({ keys, error }) => ({ keys: this.saves.keysNow(keys), error }));
    this.values.batch.run(() => {
      if (this.validation.setServerErrors(findings)) this.fail();
    });
  }

  onOperation(operation: Operation): void {
    const { type } = operation;
    if (type === 'reset' || (type === 'baseline' && operation.keeps !== 'edits')) this.saves.drop();
    if (type === 'reset') this.clear(false);
    // Text that waits to become a value is an edit too, though nothing has changed yet.
    if (type === 'set' && operation.entered?.commit) this.onEdit();
  }

  onChange(): void {
    if (!this.values.isLoading) this.onEdit();
  }

  private onEdit(): void {
    if (this.last?.hasVerdict) this.last.isStale = true;
  }

  private clear(isSubmitted: boolean): void {
    this.isSubmitted.set(isSubmitted);
    this.error.set(undefined);
    this.failure.set(undefined);
  }

  private fail(): void {
    this.failure.set({});
    this.saves.drop();
  }

  /** Validates, and takes the data in the same tick as the verdict, so that nothing can change in between. */
  private prepare(attempt: Attempt): Result | undefined | Promise<Result | undefined> {
    const { values, validation } = this;
    const isCalledOff = () => attempt.resets !== validation.resets.version;
    if (isCalledOff()) return;
    values.batch.run(() => {
      this.clear(true);
      this.isSubmitting.set(true);
      validation.setServerErrors([]);
      for (const validity of [...validation.validities.invalid.items]) validity.report('serializer', []);
    });
    return validation.validate({ reuses: 'passes' }, () => {
      if (isCalledOff()) return;
      attempt.hasVerdict = true;
      const output = checkedOutput(values, validation);
      if (output === undefined) return { data: {}, isValid: false };
      this.saves.begin(output);
      this.sending.set(attempt.result);
      const parsed = values.tree.options.submitsParsed ? validation.formRules.parsed : undefined;
      return { data: parsed ? (parsed.value as FormData) : serializeForm(values.tree, output), isValid: true };
    });
  }

  private async run(attempt: Attempt): Promise<Result> {
    const { batch, tree } = this.values;
    let hasFailed = false;
    try {
      const result = await this.prepare(attempt);
      if (!result || attempt.resets !== this.validation.resets.version) return { data: {}, isValid: false };
      hasFailed = !result.isValid;
      await tree.config.onSubmit?.(result.data, result.isValid);
      return result;
    } catch (error) {
      hasFailed = true;
      this.error.set(error);
      throw error;
    } finally {
      attempt.isOver = true;
      batch.run(() => {
        this.isSubmitting.set(this.last !== attempt);
        if (hasFailed || this.failure.get()) this.fail();
        else this.saves.end();
      });
      // A control that is disabled while the form submits can take focus only once that has been drawn.
      await undefined;
      if (this.failure.get()) this.onFailure();
    }
  }
}
