import type { Batch } from '../signals/batch';
import { Cell, SignalSet } from '../signals/state';
import type { Control } from '../tree/control';
import { resolve } from '../tree/resolve';
import type { Operation } from '../values/operation';
import type { Cause, Observer, Values } from '../values/values';
import type { Face } from './rule-call';
import { Validity, type Tallies } from './validity';

export const validateOnOf = ({ config, node }: Control) =>
  config.validateOn ?? node.tree.options.validateOn ?? 'change';

/** Each control's validity, the tallies that give the form's with no scan, and when a change calls for validation. */
export class Validities implements Observer, Tallies {
  /** The live controls with a blocking error. It also tells when their errors, paths or labels change. */
  readonly invalid = new SignalSet<Validity>();
  readonly batch: Batch;
  private readonly settledCount = new Cell(0);
  private waiters = 0;

  constructor(
    private readonly values: Values,
    readonly face: Face,
  ) {
    this.batch = values.batch;
    values.observe(this);
  }

  get isAwaited(): boolean {
    return this.waiters > 0;
  }

  /** Whether every live control has its verdict. */
  get areSettled(): boolean {
    return this.settledCount.get() === this.values.live.items.size;
  }

  find(control: Control): Validity | undefined {
    return control.validity as Validity | undefined;
  }

  /** A field that is only drawn has nothing to keep, so its validity is made on first use. */
  of(control: Control): Validity {
    return (control.validity ??= this.makeValidity(control)) as Validity;
  }

  async waitFor(answers: Promise<unknown>[]): Promise<void> {
    this.waiters++;
    await Promise.all(answers);
    this.waiters--;
  }

  onBlur(control: Control): void {
    if (validateOnOf(control) === 'blur' && !this.find(control)?.isArmed) this.of(control).queue({});
  }

  onErrors(validity: Validity): void {
    this.invalid.toggle(validity, validity.control.isLive && !validity.isValid);
    if (!validity.isValid) this.invalid.notify();
  }

  onSettled(isSettled: boolean): void {
    this.settledCount.set(this.settledCount.get() + (isSettled ? 1 : -1));
  }

  onOperation({ type }: Operation): void {
    // Rows may move, and the errors' paths with them.
    if (type !== 'set' && this.invalid.items.size) this.invalid.notify();
  }

  /** Errors about the old value go, and the rules run if it is time. */
  onChange(control: Control, cause: Cause): void {
    if (cause === 'restart') return this.find(control)?.forget();
    this.find(control)?.keepErrors((_, source) => source === 'rules');
    this.queueIfDue(control, cause);
    const listed = cause === 'edit' ? control.config.fieldsToValidateOnChange : undefined;
    listed?.forEach((path) =>
      resolve(this.values.tree.root, path).controls.forEach((due) => this.queueIfDue(due, cause)),
    );
  }

  onJoin(control: Control): void {
    const validity = control.slot === 'list' ? this.of(control) : this.find(control);
    if (!validity) return;
    if (validity.isArmed) validity.queue({ reuses: 'all' });
    validity.refresh();
    this.onErrors(validity);
  }

  onLeave(control: Control): void {
    const validity = this.find(control);
    if (!validity) return;
    validity.interrupt();
    this.invalid.toggle(validity, false);
  }

  /** Extension point: which class keeps a control's errors. */
  protected makeValidity(control: Control): Validity {
    return new Validity(control, this);
  }

  private queueIfDue(control: Control, cause: Cause): void {
    const isDue = this.find(control)?.isArmed || (cause === 'edit' && validateOnOf(control) === 'change');
    if (isDue) this.of(control).queue({ isTyping: true });
  }
}
