import { Derived, Signal, Validities, type Cause, type Control, type Validity } from '../../core/internal';
import { isKibanas, KibanaField } from './controls';
import { messagesOf } from './errors';
import { KibanaValidity } from './validity';

/** Gives Kibana's controls their kind of validity, and leaves the validation of their edits until those are drawn. */
export class KibanaValidities extends Validities {
  /** One text for each control that has an error or a warning, in the order in which those came. */
  readonly messages = new Derived<string[]>((last) => {
    this.reworded.track();
    const texts = [...this.worded].map(({ errors }) => messagesOf(errors)!);
    return texts.length === last.length && texts.every((text, index) => text === last[index]) ? last : texts;
  }, []);
  private readonly worded = new Set<Validity>();
  private readonly reworded = new Signal();

  override onErrors(validity: Validity): void {
    super.onErrors(validity);
    this.noteMessages(validity);
  }

  override onChange(control: Control, cause: Cause): void {
    if (cause !== 'edit' || !isKibanas(control)) return super.onChange(control, cause);
    this.find(control)?.keepErrors((_, source) => source === 'rules');
  }

  override onJoin(control: Control): void {
    if (!isKibanas(control)) return super.onJoin(control);
    const predecessor = control instanceof KibanaField && control.succeed();
    const validity = this.of(control) as KibanaValidity;
    if (predecessor) validity.takeOver(this.of(predecessor) as KibanaValidity);
    if (validity.isArmed && !validity.isValidated && !validity.pending) validity.queue({});
    validity.refresh();
    this.onErrors(validity);
  }

  override onLeave(control: Control): void {
    super.onLeave(control);
    this.noteMessages(this.of(control));
  }

  protected override makeValidity(control: Control): Validity {
    return isKibanas(control) ? new KibanaValidity(control, this) : super.makeValidity(control);
  }

  private noteMessages(validity: Validity): void {
    const isWorded = validity.control.isLive && !!messagesOf(validity.errors);
    if (isWorded ? this.worded.add(validity) : this.worded.delete(validity)) this.reworded.notify();
  }
}
