import { isEqual } from '../data/equality';
import { isPromise } from '../data/plain-data';
import type { ControlProps } from '../tree/control';
import type { Field } from '../tree/field';
import type { TreeNode } from '../tree/node';
import type { FieldHook } from '../types/field';
import type { FormData, FormHook } from '../types/form';
import type { ValidationError, ValidationResult } from '../types/rule';
import { readValue } from '../values/read';
import { argumentOf } from './argument';
import { toStored, validatorFailed } from './error';
import { ruleIdentity, type NormalRule } from './rule';

export type Outcome = ValidationError | undefined;

/** The public objects of a form, which a rule may ask for. */
export interface Face {
  formWith(overrides: Partial<FormHook>): FormHook;
  hookOf(field: Field): FieldHook;
}

export type RuleProps = Pick<ControlProps, 'validationData' | 'validationDataProvider'>;

/** Who calls a validator or a `showIf`. */
export interface Caller {
  readonly node: TreeNode;
  readonly props: RuleProps;
  readonly face: Face;
  /** The value at a node. The caller hears when that changes. */
  read(node: TreeNode): unknown;
}

/** One call of one validator: what it was given, what it read of the form, and what it answered. */
export class RuleCall {
  /** A promise until the validator has answered. */
  outcome: Outcome | Promise<Outcome>;
  /** Whether the answer is worth keeping: it came from a promise, and is no failure of the validator itself. */
  isCostly = false;
  readonly props: RuleProps;
  private reads: [find: () => TreeNode, seen: unknown][] | undefined;
  private hasReadProvider = false;
  private controller: AbortController | undefined;
  private isAborted = false;
  private onAbort: (() => void) | undefined;
  private onHurry: (() => void) | undefined;

  constructor(
    readonly caller: Caller,
    private readonly rule: NormalRule,
    readonly value: unknown,
    /** What the earlier rules of the run have found. */
    readonly errors: readonly ValidationError[],
    readonly formData?: FormData,
  ) {
    this.props = rule.props ?? caller.props;
  }

  get node(): TreeNode {
    return this.caller.node;
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.isAborted) this.controller.abort();
    return this.controller.signal;
  }

  get provider(): RuleProps['validationDataProvider'] {
    this.hasReadProvider = true;
    return this.props.validationDataProvider;
  }

  /** Whether this is a list's own rule, and `value` is the items that it was given. */
  isAboutRows(value: unknown): boolean {
    return value === this.value && !!this.node.list && !this.node.field;
  }

  start(delay: number | undefined): void {
    if (!delay) return this.invoke();
    this.outcome = new Promise((done) => {
      const timer = setTimeout(() => this.hurry(), delay);
      this.onAbort = () => clearTimeout(timer);
      this.onHurry = () => {
        clearTimeout(timer);
        this.onHurry = undefined;
        this.invoke();
        done(this.outcome);
      };
    });
  }

  /** Ends the debounce, if there is one. */
  hurry(): void {
    this.onHurry?.();
  }

  abort(): void {
    if (!isPromise(this.outcome) || this.isAborted) return;
    this.isAborted = true;
    this.controller?.abort();
    this.onAbort?.();
  }

  /** Whether `rule` is the very function that was called. One that only looks the same may close over other values. */
  isOf(rule: NormalRule): boolean {
    return ruleIdentity(rule) === ruleIdentity(this.rule);
  }

  /** Whether a call now would be given the same inputs. */
  hasSameInputs(rule: NormalRule, value: unknown): boolean {
    const { props, caller } = this;
    const now = rule.props ?? caller.props;
    return (
      isEqual(this.value, value) &&
      isEqual(props.validationData, now.validationData) &&
      (!this.hasReadProvider || props.validationDataProvider === now.validationDataProvider) &&
      (this.reads ?? []).every(([find, seen]) => isEqual(caller.read(find()), seen))
    );
  }

  /** Reads a node, and records the read as an input of this call. `find` is asked again, since rows may have moved. */
  read(find: () => TreeNode): unknown {
    if (this.isAborted) return readValue(find());
    const seen = this.caller.read(find());
    (this.reads ??= []).push([find, seen]);
    return seen;
  }

  private invoke(): void {
    try {
      const result = this.rule.validator(argumentOf(this));
      if (!result) return void (this.outcome = undefined);
      if (!isPromise(result)) return void this.answer(result);
      this.onAbort = () => (result as { cancel?: () => void }).cancel?.();
      this.outcome = Promise.resolve(result).then(
        (result) => {
          this.isCostly = true;
          return this.answer(result);
        },
        (cause) => this.fail(cause),
      );
    } catch (cause) {
      this.fail(cause);
    }
  }

  private answer(result: ValidationResult): Outcome {
    return (this.outcome = result ? toStored(result, this.rule.type, this.rule.isBlocking) : undefined);
  }

  private fail(cause: unknown): Outcome {
    return (this.outcome = this.isAborted ? undefined : validatorFailed(this.node.path, cause));
  }
}
