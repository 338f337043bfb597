import { configOf, Control, type ControlProps } from './control';
import { FieldHooks } from './field-hook';
import { flatView } from './flat-view';
import { readValue } from './output';
import { clone, isBlankText, isEqual } from './plain-data';
import { resolve } from './resolve';
import { seedOf, sourceOf, type Seed } from './sources';
import type { Store } from './store';
import type { TreeNode } from './tree';
import type { AnyFieldConfig, FieldHook } from './types/field';
import type { ValidationError } from './types/rule';

/** What a person has entered in a widget, where the value alone cannot hold it. Any other change of value drops it. */
export interface Draft<Input = unknown> {
  input: Input;
  /** Why the input cannot become a value. It blocks the form, and the field's rules are not run. */
  error?: ValidationError;
  /** Turns the input into a value, or refuses it. Called before a submit. */
  commit?: () => void;
}

/** A leaf of the form: one value. */
export class Field extends Control {
  readonly slot = 'field';
  value: unknown;
  /** The value that `isModified` compares with. */
  baseline: unknown;
  /** The default as the application gave it, before the deserializer. */
  given: unknown;
  /** A default from `field.reset`, which outranks the others. */
  ownDefault: unknown;
  draft: Draft | undefined;
  isTouched = false;
  /** During the display delay: the errors that were already on screen when it began. */
  shown: ValidationError[] | undefined;
  private seed: Seed | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hooks: FieldHooks | undefined;

  constructor(store: Store, node: TreeNode, props: ControlProps) {
    super(store, node, props);
    this.load(configOf(this, store.drawnSchema, props));
  }

  get actions(): FieldHooks {
    return (this.hooks ??= new FieldHooks(this));
  }

  /** The public snapshot. */
  hook(config = this.config, path = this.node.path): FieldHook {
    return this.actions.snapshot(config, path);
  }

  deserialize(value: unknown, config = this.config): unknown {
    return config.deserializer ? config.deserializer(value) : value;
  }

  /** The default that the field would have if the form's data held `base` for it. */
  defaultFor(base: unknown, config = this.config): unknown {
    const { store, props } = this;
    if (base === null && store.dialect.nullIsAbsent) base = undefined;
    let given = this.ownDefault;
    if (given === undefined && store.outranksProps) given = base;
    if (given === undefined) given = props.defaultValue;
    if (given === undefined) given = base;
    if (given === undefined) given = config.defaultValue;
    return typeof given === 'function' ? given() : given;
  }

  /** The value that the field starts with, given a default. */
  valueFor(given: unknown, config = this.config): unknown {
    const { emptyOf, path } = this.props;
    const value = given !== undefined ? clone(given, path) : emptyOf ? emptyOf(config) : '';
    return this.deserialize(value, config);
  }

  private readBaseline(config: AnyFieldConfig): void {
    this.given = this.defaultFor(this.base, config);
    this.baseline = this.valueFor(this.given, config);
  }

  /** Keeps its value under the baseline that the form's data now gives. */
  rebase(): void {
    this.readBaseline(this.config);
    this.compare();
  }

  /** Reads the baseline, and starts from it unless a program has written to this place. */
  private load(config = this.config): void {
    this.readBaseline(config);
    const seed = (this.seed = seedOf(this.node));
    if (!seed) this.value = clone(this.baseline);
    else if (seed.value === undefined) this.value = this.valueFor(this.defaultFor(undefined, config), config);
    else this.value = seed.isInternal ? clone(seed.value) : this.valueFor(seed.value, config);
    this.compare(config);
  }

  /** Works out `isModified`. */
  compare(config = this.config): void {
    const { value, baseline } = this;
    const isEmptyAgain = config.emptyValue !== undefined && isBlankText(value) && isEqual(config.emptyValue, baseline);
    this.isModified = !isEmptyAgain && !isEqual(value, baseline);
  }

  /** Whether it holds what the data at its place gave it. */
  get isAsLoaded(): boolean {
    if (!seedOf(this.node)) return !this.isModified;
    return isEqual(this.value, this.valueFor(this.defaultFor(sourceOf(this.node, this.store.base))));
  }

  /** Takes its value from the form's data again. Returns whether that changed it. */
  reload(): boolean {
    const before = this.value;
    this.load();
    const isChanged = !isEqual(before, this.value);
    if (isChanged) this.store.changed(this.node);
    else this.value = before;
    this.refresh();
    return isChanged;
  }

  reset(resetsValue: boolean, defaultValue: unknown): void {
    if (defaultValue !== undefined) this.ownDefault = defaultValue;
    this.rebase();
    if (resetsValue && this.isModified) {
      this.value = clone(this.baseline);
      this.isModified = false;
      this.store.changed(this.node);
    }
    this.forget();
    this.refresh();
  }

  /** Follows a new baseline. */
  follow(): void {
    if (!this.reload()) return;
    this.draft = undefined;
    this.afterChange(this.isArmed);
  }

  catchUp(): void {
    const { store } = this;
    if (this.dataVersion === store.dataVersion) return;
    const isOverwritten = !isEqual(this.seed, seedOf(this.node)) && seedOf(this.node);
    if (store.resetVersion > this.dataVersion || isOverwritten) this.restart();
    else if (this.isDirty || this.isModified) this.rebase();
    else this.follow();
  }

  override forget(): void {
    super.forget();
    this.endDelay();
    this.isTouched = false;
    this.draft = undefined;
  }

  protected override get inputError(): ValidationError | undefined {
    return this.draft?.error ?? super.inputError;
  }

  format(value: unknown): unknown {
    const { store, config } = this;
    if (!config.formatters || isBlankText(value)) return value;
    const formData = flatView(store.root, (node) => readValue(store, node));
    return config.formatters.reduce((result, format) => format(result, formData), value);
  }

  /** A change by a person, which starts the display delay. */
  input(value: unknown, draft?: Draft): void {
    if (Object.is(value, this.value) && !draft && !this.draft) return;
    this.store.batch(() => {
      this.startDelay();
      this.change(value, draft);
    });
  }

  change(value: unknown, draft?: Draft): void {
    const { store, config } = this;
    const others = config.fieldsToValidateOnChange;
    const isNew = !Object.is(value, this.value);
    const affectsRules = isNew || !!(draft?.error ?? this.draft?.error);
    this.value = value;
    this.draft = draft;
    if (!affectsRules) return this.refresh();
    this.isDirty = true;
    this.compare(config);
    const isDue = (control: Control) => control.isArmed || control.validateOn === 'change';
    this.afterChange(isDue(this) && !(others && store.dialect.listedFieldsOnly));
    if (isNew) store.changed(this.node);
    for (const path of others ?? []) {
      for (const other of store.controlsUnder(resolve(store.root, path))) {
        if (isDue(other)) store.queue(other, { isTyping: true });
      }
    }
  }

  blur(): void {
    this.isTouched = true;
    this.endDelay();
    if (!this.isArmed && this.validateOn === 'blur') this.store.queue(this, {});
    this.refresh();
  }

  private startDelay(): void {
    const { options } = this.store;
    const delay =
      this.config.valueChangeDebounceTime ?? options.valueChangeDebounceTime ?? options.errorDisplayDelay ?? 500;
    if (!delay) return;
    clearTimeout(this.timer);
    this.shown ??= this.errors;
    this.timer = setTimeout(() => this.store.batch(() => this.endDelay()), delay);
  }

  endDelay(): void {
    if (!this.shown) return;
    clearTimeout(this.timer);
    this.shown = undefined;
    this.refresh();
  }

  sync(): void {
    this.hooks?.sync();
  }

  /** Redraws the field if the schema now describes it in other words. */
  relabel(): void {
    if (this.hooks?.isRelabelled(this.config)) this.redraw();
  }
}
