import { Derived, SignalSet, Validities, type Cause, type Control, type Validity } from '../../core/internal';
import { isKibanas, KibanaField } from './controls';
import { messagesOf } from './errors';
import { isSameList } from './snapshots';
import { KibanaValidity } from './validity';

/** Gives Kibana's controls their kind of validity, and leaves the validation of their edits until those are drawn. */
export class KibanaValidities extends Validities {
  /** One text for each control that has an error or a warning, in the order in which they joined. */
  readonly messages = new Derived<string[]>((last) => {
    const rankOf = ({ control }: Validity) => this.ranks.get(control)!;
    const texts = [...this.worded.items].sort((a, b) => rankOf(a) - rankOf(b)).map(({ errors }) => messagesOf(errors)!);
    return isSameList(texts, last) ? last : texts;
  }, []);
  private readonly worded = new SignalSet<Validity>();
  private readonly ranks = new WeakMap<Control, number>();
  private joins = 0;

  override onErrors(validity: Validity): void {
    super.onErrors(validity);
    this.worded.toggle(validity, validity.control.isLive && !!messagesOf(validity.errors));
    if (validity.errors.length) this.worded.notify();
  }

  override onChange(control: Control, cause: Cause): void {
    if (cause !== 'edit' || !isKibanas(control)) return super.onChange(control, cause);
    this.find(control)?.keepErrors((_, source) => source === 'rules');
  }

  override onJoin(control: Control): void {
    this.ranks.set(control, this.joins++);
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
    this.worded.toggle(this.of(control), false);
  }

  protected override makeValidity(control: Control): Validity {
    return isKibanas(control) ? new KibanaValidity(control, this) : super.makeValidity(control);
  }
}
