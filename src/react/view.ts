import {
  Declaration,
  foreseeShown,
  configOf,
  type Control,
  type ControlProps,
  type Job,
  type Store,
  type ValidationError,
} from '../core/internal';

export interface ViewProps extends ControlProps {
  onChange?: (value: never) => void;
  onError?: (messages: string[] | null) => void;
}

/** A component's committed view, and the job of drawing the component again. */
export class Slot<C extends Control> implements Job {
  view: View<C> | undefined;
  setState: ((state: { slot: Slot<C> }) => void) | undefined;

  run(): void {
    this.setState!({ slot: this });
  }
}

/** A declaration that a component has made. It draws the component again when its control changes. */
export class View<C extends Control> extends Declaration<C> {
  declare props: ViewProps;
  /** The control's version that has been drawn, or is about to be. */
  private version: number;
  /** What `onChange` and `onError` last heard of. */
  private heardValue: unknown;
  private heardErrors: ValidationError[] | undefined;
  private drawnErrors: ValidationError[] | undefined;

  constructor(
    store: Store,
    control: C,
    props: ViewProps,
    private readonly slot: Slot<C>,
    region: object | undefined,
  ) {
    super(store, control, props);
    this.region = region;
    const { node } = control;
    const { showIf } = configOf(node, props, store.tree.drawnSchema);
    this.version = control.version;
    this.heardValue = control.slot === 'field' ? control.value : undefined;
    this.heardErrors = this.drawnErrors = store.validation.validities.find(control)?.errors;
    if (showIf) this.isHidden = !foreseeShown(store, { showIf, place: node, ruleProps: props, value: control.value });
    node.expect(this.isHidden ? null : control);
  }

  /** Called when a render has been committed. `isEcho` says that new errors have caused it. */
  commit(props: ViewProps, isEcho: boolean): void {
    const { batch } = this.store;
    this.slot.view = this;
    if (batch.leftovers.size) batch.leftovers.delete(this.slot);
    if (props === this.props) return;
    this.update(props, isEcho);
    batch.defer();
  }

  /** Whether this render is the first since the errors changed. One that is thrown away costs at most a validation. */
  takeEcho(): boolean {
    const isEcho = this.drawnErrors !== this.heardErrors;
    this.drawnErrors = this.heardErrors;
    return isEcho;
  }

  /** Joins the form, and returns what leaves it. */
  mount(): () => void {
    const { batch } = this.store;
    this.join();
    if (this.version !== this.control.version) batch.views.add(this);
    batch.defer();
    return () => {
      this.leave();
      batch.defer();
    };
  }

  override run(): void {
    const { control, props } = this;
    if (this.version !== control.version) this.slot.run();
    this.version = control.version;
    if (control.slot === 'field' && !Object.is(this.heardValue, control.value)) {
      this.heardValue = control.value;
      props.onChange?.(control.value as never);
    }
    const errors = this.store.validation.validities.find(control)?.errors;
    if (errors === this.heardErrors || !(errors?.length || this.heardErrors?.length)) return;
    this.heardErrors = errors;
    props.onError?.(errors?.length ? errors.map(({ message }) => message) : null);
  }

  /** The list usually draws its rows again with their new paths. Only a component that it skips needs telling. */
  override onMove(): void {
    const { batch } = this.store;
    if (this.version + 1 === this.control.version) this.version++;
    if (!batch.leftovers.size) batch.settleSoon();
    batch.leftovers.add(this.slot);
  }

  protected override redraw(): void {
    this.version = -1;
    this.store.batch.views.add(this);
  }
}
