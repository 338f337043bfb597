import type { Store } from '../form/store';
import { Cell, SignalSet } from '../signals/state';
import type { Control } from '../tree/control';
import type { Field } from '../tree/field';
import { isModified } from '../values/changes';
import { isEdit, isUnfinished } from '../values/edits';
import type { Operation } from '../values/operation';
import type { Observer } from '../values/values';
import { SaveWatch } from './save-watch';

/** Tells whether leaving a form would lose anything. */
export class UnsavedEdits implements Observer {
  /** The fields that may hold text that is not in their value. */
  private readonly typedIn = new SignalSet<Field>();
  private readonly isGivenUp = new Cell(false);
  private readonly watch: SaveWatch;

  constructor(private readonly store: Store) {
    this.watch = new SaveWatch(store);
  }

  get exist(): boolean {
    if (this.isGivenUp.get() || this.watch.isSaved.get()) return false;
    if (this.watch.isAhead.get() || isModified(this.store.values)) return true;
    return [...this.typedIn.items].some((field) => (field.track(), isUnfinished(field.entered)));
  }

  start(): () => void {
    const { values } = this.store;
    const stops = [values.observe(this), this.watch.start()];
    values.live.items.forEach((control) => this.onJoin(control));
    return () => stops.forEach((stop) => stop());
  }

  /** The person has agreed to lose them. That holds until the next edit. */
  giveUp(): void {
    this.store.batch.run(() => this.isGivenUp.set(true));
  }

  onOperation(operation: Operation): void {
    if (isEdit(operation)) this.isGivenUp.set(false);
    if (operation.type === 'set') this.typedIn.toggle(operation.field, isUnfinished(operation.entered));
  }

  onJoin(control: Control): void {
    this.typedIn.toggle(control as Field, isUnfinished((control as Field).entered));
  }

  onLeave(control: Control): void {
    this.typedIn.toggle(control as Field, false);
  }
}
