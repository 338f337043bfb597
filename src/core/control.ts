import { isEqual, toArray } from './plain-data';
import { extendError, hasOwnMessage, isBlocking, normalizeRule, toStored, type NormalRule } from './rule';
import type { Reaction } from './reaction';
import { RuleRunner, type RunOptions } from './run-rules';
import { configAt } from './schema/lookup';
import { baseOf } from './sources';
import type { Store } from './store';
import type { TreeNode } from './tree';
import type { AnyFieldConfig } from './types/field';
import type { Rule, ValidationError } from './types/rule';

/** Where an error came from. Each source replaces only its own errors, and they are listed in this order. */
const SOURCES = ['rules', 'item', 'manual', 'serializer', 'form', 'server'] as const;
type Source = (typeof SOURCES)[number];

const NO_ERRORS: ValidationError[] = [];
const NO_VIEWS: never[] = [];
const NO_CONFIG: AnyFieldConfig = {};

/** What the component that draws a field or a list says about it. */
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
}

export function configOf({ store, node }: Control, schema: object | undefined, props: ControlProps): AnyFieldConfig {
  const config = props.config ?? configAt(schema, node, props.path, store.base) ?? NO_CONFIG;
  if (config === NO_CONFIG) return props.configProps ?? config;
  return props.configProps ? { ...config, ...props.configProps } : config;
}

/** Puts an item in a set or takes it out, and returns whether that changed the set. */
const toggle = <T>(set: Set<T>, item: T, isIn: unknown) =>
  isIn ? set.size < set.add(item).size : set.size && set.delete(item);

/** What a field and a list share: being part of the form, rules and errors. */
export abstract class Control {
  /** Goes up whenever something that a component draws has changed. */
  version = 0;
  /** Whether it counts in the form's output and status. */
  isLive = false;
  /** It is in the store's `touched`. */
  isInBatch = false;
  isDirty = false;
  isModified = false;
  isValidated = false;
  /** It is live, and has no verdict yet. */
  isUnsettled = false;
  errors = NO_ERRORS;
  /** What to focus. Only the host looks inside. */
  element: unknown;
  /** The components that draw it. There is usually one. */
  views: readonly { props: ControlProps; onUpdate(): void }[] = NO_VIEWS;
  /** Work of a widget's that a submit must wait for. */
  hold: Promise<unknown> | undefined;
  /** The widget's own test of a value, such as "is this a date?". It replaces the rules, or with `isLast` follows them. */
  check: { test: (value: unknown) => ValidationError | undefined; isLast?: boolean } | undefined;
  /** The store's `dataVersion` when this last knew the form's data. */
  dataVersion: number;
  /** Set by the first validation: from then on, each change validates. */
  isArmed = false;
  /** Asks its `showIf`, if it has one. */
  condition: Reaction | undefined;
  private found: Partial<Record<Source, ValidationError[]>> | undefined;
  private runner: RuleRunner | undefined;
  /** Each item is judged on its own, so several may be under way. */
  private itemRunners: RuleRunner[] | undefined;

  constructor(
    readonly store: Store,
    readonly node: TreeNode,
    public props: ControlProps,
  ) {
    this.dataVersion = store.dataVersion;
  }

  /** The key of the node that holds it. */
  abstract readonly slot: 'field' | 'list';
  /** What its rules judge. */
  abstract readonly value: unknown;
  /** Takes its value from the form's data again. */
  abstract reload(): boolean;
  /** Takes in what happened to the form's data while it was not part of the form. */
  abstract catchUp(): void;

  /** Raises `version` if it has changed in a way that its components can see. */
  abstract sync(): void;

  /** Starts again from the form's data. */
  restart(): void {
    this.reload();
    this.forget();
    this.refresh();
  }

  redraw(): void {
    this.version++;
    this.touch();
  }

  private touch(): void {
    if (!this.isInBatch) this.store.touched.push(this);
    this.isInBatch = true;
  }

  get config(): AnyFieldConfig {
    return configOf(this, this.store.config.schema, this.props);
  }

  get base(): unknown {
    return this.props.readDefaultValueOnForm === false ? undefined : baseOf(this.node, this.store.base);
  }

  get isKept(): boolean {
    return !!(this.config.keepUnmounted ?? this.store.options.keepUnmounted);
  }

  isHidden(config = this.config): boolean {
    return !!config.showIf && !this.isLive;
  }

  get isValid(): boolean {
    return !this.errors.some(isBlocking);
  }

  get pending(): Promise<unknown> | undefined {
    return this.runner?.pending ?? this.itemRunners?.find(({ pending }) => pending)?.pending ?? this.hold;
  }

  get validateOn(): string {
    return this.config.validateOn ?? this.store.options.validateOn ?? 'change';
  }

  /** Whether the form's validity is unknown until this has been validated. */
  protected get needsValidation(): boolean {
    return true;
  }

  protected get inputError(): ValidationError | undefined {
    return this.check?.test(this.value);
  }

  rules(): NormalRule[] {
    if (this.store.options.isExpression?.(this.value)) return [];
    const error = this.inputError;
    if (!error) return this.givenRules('field');
    return [...(this.check?.isLast ? this.givenRules('field') : []), { validator: () => error }];
  }

  /** The config's rules of one type. */
  givenRules(type: string): NormalRule[] {
    const { validations, validation } = this.config;
    const rules: NormalRule[] = [];
    for (const given of toArray<Rule<never>>(validations ?? validation)) {
      const rule = normalizeRule(given);
      if ((rule.type ?? 'field') === type) rules.push(rule);
      else if (type === 'arrayItem' && rule.itemValidator) rules.push({ ...rule, type, validator: rule.itemValidator });
    }
    return rules;
  }

  validate(options: RunOptions, value = this.value): RuleRunner {
    this.isArmed = true;
    if (this.store.stale.size) this.store.stale.delete(this);
    (this.runner ??= new RuleRunner(this, 'rules')).start(this.rules(), value, options);
    return this.runner;
  }

  /** Runs the rules of another type than `'field'`, such as those for an item that is about to be added. */
  validateAs(type: string, options: RunOptions, value: unknown): RuleRunner {
    const runner = new RuleRunner(this, 'item');
    this.itemRunners = [...(this.itemRunners ?? []).filter(({ pending }) => pending), runner];
    runner.start(this.store.options.isExpression?.(value) ? [] : this.givenRules(type), value, options);
    return runner;
  }

  /** Replaces every error with ones that block until the value changes. */
  setErrors(errors: readonly ValidationError[]): void {
    const stored = errors.map((error) => toStored(error));
    this.found = {};
    this.store.batch(() => this.report('manual', stored));
  }

  errorsFrom(source: Source): ValidationError[] {
    return this.found?.[source] ?? NO_ERRORS;
  }

  report(source: Source, errors: ValidationError[]): void {
    if (errors.length || this.found) (this.found ??= {})[source] = errors;
    this.refresh();
  }

  /** Drops the errors that fail `test`, whatever their source. */
  keepErrors(test: (error: ValidationError, source: Source) => boolean): void {
    const { found } = this;
    if (found) for (const source of SOURCES) found[source] &&= found[source].filter((error) => test(error, source));
    this.refresh();
  }

  private cancel(): void {
    this.runner?.cancel();
    this.itemRunners?.forEach((runner) => runner.cancel());
    this.hold = undefined;
    this.store.stale.delete(this);
  }

  /** Stops validation that is under way, to be taken up again if the control comes back. */
  interrupt(): void {
    if (this.pending) this.isValidated = false;
    this.cancel();
    this.refresh();
  }

  /** Back to "never changed, never validated". */
  forget(): void {
    this.cancel();
    this.found = undefined;
    this.isArmed = this.isValidated = this.isDirty = false;
  }

  /** Brings `errors` and the store's tallies up to date, and tells the components. */
  refresh(): void {
    const { store, found } = this;
    const errors = found
      ? SOURCES.flatMap((source) => found[source] ?? []).map((error) => translate(store, error))
      : NO_ERRORS;
    if (errors !== this.errors && !isEqual(errors, this.errors)) {
      this.errors = errors;
      store.errorsVersion++;
    }
    this.tally();
    this.touch();
  }

  tally(): void {
    const { store, isLive } = this;
    toggle(store.invalid, this, isLive && !this.isValid);
    const isWaiting = this.pending && !(this.runner?.pending && this.runner.standing);
    const isUnsettled = isLive && (isWaiting || (!this.isValidated && this.needsValidation));
    store.unsettledCount += +isUnsettled - +this.isUnsettled;
    this.isUnsettled = isUnsettled;
    if (toggle(store.modified, this, isLive && this.isModified)) store.modifiedVersion++;
  }

  /** After a change of value: errors about the old value go, and the rules run if it is time. */
  protected afterChange(validates: boolean): void {
    this.found &&= { rules: this.found.rules };
    if (validates) this.store.queue(this, { isTyping: true });
    this.refresh();
  }
}

export function translate(store: Store, error: ValidationError): ValidationError {
  const message = error.code && !hasOwnMessage(error) && store.options.messages?.[error.code];
  return message ? extendError(error, { message: typeof message === 'function' ? message(error) : message }) : error;
}
