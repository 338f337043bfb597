import { join, leave, type Control, type ControlProps, type ValidationError } from '../core/internal';

export interface ViewProps extends ControlProps {
  onChange?: (value: never) => void;
  onError?: (messages: string[] | null) => void;
}

/** A component's committed view. */
export type Slot<C extends Control> = { view: View<C> | undefined };

/** Ties one component to the control at one node. */
export class View<C extends Control> {
  /** The control's version that has been drawn, or is about to be. */
  private version: number;
  private value: unknown;
  private errors: ValidationError[];

  constructor(
    public control: C,
    public props: ViewProps,
    private readonly slot: Slot<C>,
    private readonly setSlot: (state: [Slot<C>]) => void,
  ) {
    this.version = control.version;
    this.value = control.slot === 'field' ? control.value : undefined;
    this.errors = control.errors;
  }

  join(): () => void {
    const own = this.control;
    this.control = join(own, this);
    if (this.control !== own) this.version = -1;
    this.onUpdate();
    return () => leave(this.control, this);
  }

  onUpdate(): void {
    const { control, props } = this;
    if (this.version !== control.version) this.setSlot([this.slot]);
    this.version = control.version;
    if (control.slot === 'field' && !Object.is(this.value, control.value)) {
      this.value = control.value;
      props.onChange?.(control.value as never);
    }
    if (this.errors !== control.errors) {
      this.errors = control.errors;
      props.onError?.(control.errors.length ? control.errors.map(({ message }) => message) : null);
    }
  }
}
