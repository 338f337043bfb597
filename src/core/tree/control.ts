import type { Check } from '../field-types/type-check';
import { Signal } from '../signals/signal';
import type { AnyFieldConfig } from '../types/field';
import { configAt } from './config';
import type { TreeNode } from './node';
import { baselineAt, writtenAt } from './start';
import type { Baseline } from './tree';

/** What a component, or a schema's entry, says about a field or a list. */
export interface ControlProps {
  path: string;
  /** Replaces the schema's entry. */
  config?: AnyFieldConfig;
  /** Laid over the config: a widget's config keys as props. */
  configProps?: AnyFieldConfig;
  defaultValue?: unknown;
  readDefaultValueOnForm?: boolean;
  initialNumberOfItems?: number;
  validationData?: unknown;
  validationDataProvider?: () => Promise<unknown>;
  /** The value of a field that has no default: `''`, or the widget's own. */
  emptyOf?: (config: AnyFieldConfig) => unknown;
  /** Applies unless a widget has given its own. */
  typeCheck?: Check;
}

/** Someone who has declared a control, and hears when it changes. */
export interface Declarer {
  readonly props: ControlProps;
  /** The part of the page that it stands in, such as a tab. The view layer sets it, and only that looks inside. */
  readonly region?: object;
  onChange(): void;
  /** Its row has moved, so its path may now lead to another node. */
  onMove(): void;
}

const NO_CONFIG: AnyFieldConfig = {};
const NOBODY: readonly Declarer[] = [];

export function configOf(node: TreeNode, props: ControlProps, schema: object | undefined): AnyFieldConfig {
  const config = props.config ?? configAt(schema, node, props.path);
  if (config && props.configProps) return { ...config, ...props.configProps };
  return config ?? props.configProps ?? NO_CONFIG;
}

/** What a field and a list share. It is the signal for everything about them that a component draws. */
export abstract class Control extends Signal {
  /** Whether it counts in the form's output and status. */
  isLive = false;
  isDirty = false;
  isModified = false;
  /** There is usually one. The last one's props are the control's. */
  declarers = NOBODY;
  /** What to focus. The view layer sets it, and only that looks inside. */
  element: unknown;
  /** What `rules` and `form` keep about it. Only they look inside. A WeakMap for each would slow a large form's mount. */
  validity: object | undefined;
  handle: object | undefined;
  private seenLife: object | undefined;
  private seenBaseline: Baseline | undefined;
  private seenStamp: object | undefined;

  constructor(
    readonly node: TreeNode,
    public props: ControlProps,
  ) {
    super();
    this.markTime();
  }

  /** The key of the node that holds it. */
  abstract readonly slot: 'field' | 'list';
  /** What its rules judge. */
  abstract readonly value: unknown;
  /** Takes its value from what was written to its place, else from the baseline. Returns whether that changed it. */
  abstract load(): boolean;
  /** Keeps its value, and measures it against the baseline as that now is. */
  abstract measure(): void;
  /** Back to "never changed". */
  abstract clean(): void;

  get config(): AnyFieldConfig {
    return configOf(this.node, this.props, this.node.tree.config.schema);
  }

  /** The baseline's data for it. */
  get stored(): unknown {
    return this.props.readDefaultValueOnForm === false ? undefined : baselineAt(this.node);
  }

  get isKept(): boolean {
    return !!(this.config.keepUnmounted ?? this.node.tree.options.keepUnmounted);
  }

  setLive(isLive: boolean): void {
    this.isLive = isLive;
  }

  /** Takes a new list of declarers, or the same one when a declarer has new props. */
  setDeclarers(declarers: readonly Declarer[]): void {
    this.declarers = declarers;
    if (declarers.length) this.props = declarers[declarers.length - 1]!.props;
  }

  /** Notes the data as it is now. A control that is off its node hears of no operation, and later asks what it `missed`. */
  markTime(): void {
    const { node } = this;
    this.seenLife = node.tree.life;
    this.seenBaseline = node.tree.baseline;
    this.seenStamp = writtenAt(node)?.stamp;
  }

  get missed(): 'start' | 'baseline' | undefined {
    const { node } = this;
    const stamp = writtenAt(node)?.stamp;
    if (this.seenLife !== node.tree.life || (stamp && stamp !== this.seenStamp)) return 'start';
    return this.seenBaseline === node.tree.baseline ? undefined : 'baseline';
  }

  notifyMove(): void {
    super.notify();
    this.declarers.forEach((declarer) => declarer.onMove());
  }

  override notify(): void {
    super.notify();
    this.declarers.forEach((declarer) => declarer.onChange());
  }
}
