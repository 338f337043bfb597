import { clone } from '../data/clone';
import { isEqual } from '../data/equality';
import { isBlankText } from '../data/plain-data';
import type { AnyFieldConfig } from '../types/field';
import type { ValidationError } from '../types/rule';
import { configOf, Control, type ControlProps } from './control';
import type { TreeNode } from './node';
import { startAt, writtenAt } from './start';
import type { Baseline } from './tree';

/** What a person has entered in a widget, where the value alone cannot hold it. Any other change of value drops it. */
export interface Entered<Input = unknown> {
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
  entered: Entered | undefined;
  /** Its default as the application gave it, before the deserializer. */
  defaultValue: unknown;
  /** Its default as a value, which `isModified` compares with. */
  baseline: unknown;
  /** A default from `field.reset`. It outranks the others until the form has a new baseline. */
  private own: { value: unknown; under: Baseline } | undefined;

  constructor(node: TreeNode, props: ControlProps) {
    super(node, props);
    const config = configOf(node, props, node.tree.drawnSchema);
    this.value = this.readStart(config);
    this.isModified = this.differs(this.value, config);
  }

  /** The default that the field would have if the form's data held `stored` for it. */
  defaultFor(stored: unknown, config = this.config): unknown {
    const { baseline } = this.node.tree;
    let given = this.own?.under === baseline ? this.own.value : undefined;
    if (given === undefined && baseline.outranksProps) given = stored;
    if (given === undefined) given = this.props.defaultValue;
    if (given === undefined) given = stored;
    if (given === undefined) given = config.defaultValue;
    return typeof given === 'function' ? given() : given;
  }

  /** The value that the field holds for some outside data. */
  valueFor(given: unknown, config = this.config): unknown {
    const { emptyOf } = this.props;
    const value = given !== undefined ? clone(given, this.props) : emptyOf ? emptyOf(config) : '';
    return config.deserializer ? config.deserializer(value) : value;
  }

  /** Whether it holds what the data at its place gave it. */
  get isAsLoaded(): boolean {
    if (!writtenAt(this.node)) return !this.isModified;
    return isEqual(this.value, this.valueFor(this.defaultFor(startAt(this.node))));
  }

  /** An edit. Returns whether the rules have something new to judge. */
  set(value: unknown, entered: Entered | undefined): boolean {
    const isNew = !Object.is(value, this.value) || !!(entered?.error ?? this.entered?.error);
    this.update(value, entered, this.isDirty || isNew);
    return isNew;
  }

  load(): boolean {
    const value = this.readStart(this.config);
    const isChanged = !isEqual(value, this.value);
    if (isChanged) this.update(value, undefined, this.isDirty);
    else this.update(this.value, this.entered, this.isDirty);
    return isChanged;
  }

  measure(): void {
    this.readBaseline(this.config);
    this.update(this.value, this.entered, this.isDirty);
  }

  clean(): void {
    this.update(this.value, undefined, false);
  }

  setOwnDefault(value: unknown): void {
    this.own = { value, under: this.node.tree.baseline };
  }

  private readBaseline(config: AnyFieldConfig): void {
    this.defaultValue = this.defaultFor(this.stored, config);
    this.baseline = this.valueFor(this.defaultValue, config);
  }

  /** Reads the baseline, and returns the value to start from. */
  protected readStart(config: AnyFieldConfig): unknown {
    this.readBaseline(config);
    const written = writtenAt(this.node);
    if (!written) return clone(this.baseline);
    if (written.value === undefined) return this.valueFor(this.defaultFor(undefined, config), config);
    return written.isInternal ? clone(written.value) : this.valueFor(written.value, config);
  }

  private differs(value: unknown, { emptyValue }: AnyFieldConfig): boolean {
    const isEmptyAgain = emptyValue !== undefined && isBlankText(value) && isEqual(emptyValue, this.baseline);
    return !isEmptyAgain && !isEqual(value, this.baseline);
  }

  protected update(value: unknown, entered: Entered | undefined, isDirty: boolean): void {
    const isModified = this.differs(value, this.config);
    const isSame = Object.is(value, this.value) && entered === this.entered;
    if (isSame && isDirty === this.isDirty && isModified === this.isModified) return;
    this.value = value;
    this.entered = entered;
    this.isDirty = isDirty;
    this.isModified = isModified;
    this.notify();
  }
}
