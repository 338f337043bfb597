import { lazyMembers } from '../data/lazy-members';
import { INTERNAL } from '../data/link';
import { NO_ERRORS, type Validity } from '../rules/validity';
import type { Signal } from '../signals/signal';
import type { Entered, Field } from '../tree/field';
import type { AnyFieldConfig, FieldHook } from '../types/field';
import type { ValidationError } from '../types/rule';
import { apply } from '../values/apply';
import { format } from '../values/write';
import { DisplayDelay } from './display-delay';
import { fieldMethods, type FieldMethods } from './field-methods';
import type { Store } from './store';

const method = (name: keyof FieldMethods) => (handle: FieldHandle) => handle.methods[name];

const LAZY = /* @__PURE__ */ lazyMembers<FieldHandle>({
  setValue: method('setValue'),
  validate: method('validate'),
  setErrors: method('setErrors'),
  clearErrors: method('clearErrors'),
  reset: method('reset'),
  getErrorsMessages: method('getErrorsMessages'),
  isValidated: (handle) => handle.validity.watchIsValidated(),
  isChangingValue: (handle) => handle.watchIsChanging(),
});

/** A field as a person and a widget deal with it. It stands behind the public `field`, which is a snapshot of it. */
export class FieldHandle {
  isTouched = false;
  private delay: DisplayDelay | undefined;
  private isDelayWatched = false;
  private made: FieldMethods | undefined;
  private last: { hook: FieldHook; version: number; path: string; config: AnyFieldConfig } | undefined;

  constructor(
    readonly store: Store,
    readonly field: Field,
  ) {}

  get validity(): Validity {
    return this.store.validation.validities.of(this.field);
  }

  /** Most fields never use these, so they are made when one is first read. */
  get methods(): FieldMethods {
    return (this.made ??= fieldMethods(this));
  }

  /** During the display delay: the errors that were already on screen when it began. */
  get shownErrors(): readonly ValidationError[] | undefined {
    return this.delay?.shown;
  }

  /** The delay ends after every pause in typing, and few components look at it. Only those are drawn again for it. */
  watchIsChanging(): boolean {
    this.isDelayWatched = true;
    return !!this.shownErrors;
  }

  format(value: unknown): unknown {
    return format(this.field, value);
  }

  /** Sets the value, with what a person has entered for it. */
  set(value: unknown, entered?: Entered): void {
    apply(this.store.values, { type: 'set', field: this.field, value, entered, isInput: true });
  }

  /** Like `set`, for a change that a person is making. It starts the display delay. */
  input(value: unknown, entered?: Entered): void {
    const { field, store } = this;
    if (Object.is(value, field.value) && !entered && !field.entered) return;
    const { options } = store.tree;
    const length =
      field.config.valueChangeDebounceTime ?? options.valueChangeDebounceTime ?? options.errorDisplayDelay ?? 500;
    if (length) {
      this.delay ??= new DisplayDelay(store.batch, this.delayEnd, () => this.isDelayWatched && field.notify());
      this.delay.start(length, this.validity.errors);
    }
    this.set(value, entered);
  }

  endDelay(): void {
    this.delay?.end();
  }

  /** Back to "never touched". */
  forget(): void {
    this.endDelay();
    this.setTouched(false);
  }

  /** Draws the field again if the schema now describes it in other words. */
  relabel(): void {
    if (this.last && !isWordedAlike(this.last.config, this.field.config)) this.field.notify();
  }

  /** The public snapshot. It keeps its identity until something in it changes. */
  hook(config = this.field.config, path = this.field.node.path): FieldHook {
    const { field, last } = this;
    const { version } = field;
    if (last?.version === version && last.path === path && isWordedAlike(last.config, config)) return last.hook;
    const validity = this.store.validation.validities.find(field);
    const snapshot: Record<keyof FieldHook | typeof INTERNAL, unknown> = {
      path,
      value: field.value,
      errors: validity?.errors ?? NO_ERRORS,
      label: config.label,
      labelAppend: config.labelAppend,
      helpText: config.helpText,
      type: config.type ?? 'text',
      isValid: validity?.isValid ?? true,
      isValidating: validity?.isValidating ?? false,
      isValidated: undefined,
      isChangingValue: undefined,
      isPristine: !field.isDirty,
      isDirty: field.isDirty,
      isModified: field.isModified,
      isTouched: this.isTouched,
      onChange: this.onChange,
      setValue: undefined,
      onBlur: this.onBlur,
      ref: this.ref,
      validate: undefined,
      setErrors: undefined,
      clearErrors: undefined,
      reset: undefined,
      getErrorsMessages: undefined,
      [INTERNAL]: this,
    };
    const hook = new Proxy(snapshot, LAZY) as FieldHook;
    this.last = { hook, version, path, config };
    return hook;
  }

  /** Extension point: what ends the display delay early, besides a blur. */
  protected get delayEnd(): Signal {
    return this.store.validation.requests;
  }

  private setTouched(isTouched: boolean): void {
    if (isTouched === this.isTouched) return;
    this.isTouched = isTouched;
    this.field.notify();
  }

  private readonly onChange: FieldHook['onChange'] = (event) => this.store.host.onChange(this, event);

  private readonly onBlur = () =>
    this.store.batch.run(() => {
      this.setTouched(true);
      this.endDelay();
      this.store.validation.validities.onBlur(this.field);
    });

  private readonly ref = (element: unknown) => void (this.field.element = element);
}

const isWordedAlike = (a: AnyFieldConfig, b: AnyFieldConfig) =>
  a === b || (a.label === b.label && a.labelAppend === b.labelAppend && a.helpText === b.helpText && a.type === b.type);
