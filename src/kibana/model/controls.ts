import {
  Field,
  format,
  List,
  writtenAt,
  type AnyFieldConfig,
  type ArrayItem,
  type Control,
  type TreeNode,
} from '../../core/internal';
import { defaultAt } from './defaults';
import { isAtItsPath, pathOf, type NamedProps } from './paths';

export interface FieldProps extends NamedProps {
  /** The field that the component last drew. */
  drawn?: Field;
}

const storedFor = ({ node, props }: Control) =>
  props.readDefaultValueOnForm === false ? undefined : defaultAt(node, props.path);

/**
 * In Kibana a value is its component's state, so it goes along when the component is given a new path. A row that has
 * moved or gone is another matter: its values stay with the row.
 */
export const goesAlong = (from: Control, to: TreeNode): boolean =>
  from.node !== to && from.node.tree === to.tree && from.node.isInForm && isAtItsPath(from);

/** A field with Kibana's defaults. It holds the very value that it is given, and no copy. */
export class KibanaField extends Field {
  /** The field that its component had under another path, until this one has joined and taken over. */
  predecessor: KibanaField | undefined;
  successor: KibanaField | undefined;

  constructor(node: TreeNode, props: FieldProps) {
    super(node, props);
    const { drawn } = props;
    if (drawn instanceof KibanaField && goesAlong(drawn, node)) {
      this.predecessor = drawn;
      this.update(drawn.value, drawn.entered, drawn.isDirty);
    }
  }

  override get stored(): unknown {
    return storedFor(this);
  }

  override defaultFor(stored: unknown, config = this.config): unknown {
    return [this.props.defaultValue, stored, config.defaultValue].find((given) => given !== undefined);
  }

  override valueFor(given: unknown, config = this.config): unknown {
    const value = typeof given === 'function' ? given() : given === undefined ? this.emptyValue(config) : given;
    return config.deserializer ? config.deserializer(value) : value;
  }

  /** What a reset to `given` holds. Unlike a start, it takes `null` for nothing, and is formatted. */
  resetValueFor(given: unknown): unknown {
    return format(this, this.valueFor(given ?? this.config.defaultValue));
  }

  override load(): boolean {
    if (!this.isLive || writtenAt(this.node)) return super.load();
    const before = this.value;
    this.defaultValue = defaultAt(this.node, this.props.path);
    this.baseline = this.resetValueFor(this.defaultValue);
    this.update(this.baseline, undefined, this.isDirty);
    return !Object.is(before, this.value);
  }

  /** A value that a reset has kept does not count as modified. */
  override clean(): void {
    super.clean();
    if (!this.isModified) return;
    this.isModified = false;
    this.notify();
  }

  /** Works out `isModified` again. */
  compare(): void {
    this.update(this.value, this.entered, this.isDirty);
  }

  /** Ends the handover from a predecessor, and returns that. */
  succeed(): KibanaField | undefined {
    const { predecessor } = this;
    if (predecessor) predecessor.successor = this;
    this.predecessor = undefined;
    return predecessor;
  }

  protected override readStart(config: AnyFieldConfig): unknown {
    const start = super.readStart(config);
    return writtenAt(this.node) ? start : this.baseline;
  }

  private emptyValue(config: AnyFieldConfig): unknown {
    return this.props.emptyOf ? this.props.emptyOf(config) : '';
  }
}

/** A list with Kibana's defaults. */
export class KibanaList extends List {
  override get stored(): unknown {
    return storedFor(this);
  }

  override get value(): ArrayItem[] {
    return this.itemsAt(pathOf(this));
  }

  override clean(): void {
    super.clean();
    this.isModified = false;
  }
}

/** Whether one of this entry's components has declared a control. Those of `hookfields/eui` keep their own ways. */
export const isKibanas = (control: Control): control is KibanaField | KibanaList =>
  control instanceof KibanaField || control instanceof KibanaList;
