import type { Control } from './control';
import { flatView } from './flat-view';
import { INTERNAL } from './link';
import { lazyMembers } from './lazy-members';
import { getFormData, readValue } from './output';
import { isEqual, isPromise } from './plain-data';
import { resolve } from './resolve';
import { toStored, validatorFailed, type NormalRule } from './rule';
import type { TreeNode } from './tree';
import type { FormData, FormHook } from './types/form';
import type { ValidationError, ValidationFuncArg, ValidationResult } from './types/rule';

export type Outcome = ValidationError | undefined;

/** Where a rule is called: a control, or a place in a schema that has none. */
export interface Place extends Pick<Control, 'store' | 'node'> {
  props: Pick<Control['props'], 'validationData' | 'validationDataProvider'>;
}

const provideNothing = () => Promise.resolve(undefined);

/** One call of one validator: what it was given, what it read of the form, and what it answered. */
export class RuleCall {
  /** A promise until the validator has answered. */
  outcome: Outcome | Promise<Outcome>;
  /** Whether the answer is worth keeping: it came from a promise, and is no failure of the validator itself. */
  isCostly = false;
  private readonly data: unknown;
  private readonly errorCount: number;
  private reads: [find: () => TreeNode, look: (node: TreeNode) => unknown, seen: unknown][] | undefined;
  private controller: AbortController | undefined;
  private isAborted = false;
  private onAbort: (() => void) | undefined;
  private onHurry: (() => void) | undefined;

  constructor(
    readonly control: Place,
    private readonly rule: NormalRule,
    private readonly value: unknown,
    private readonly errors: ValidationError[],
    private readonly runner: { dependOn(node: TreeNode): void },
    private readonly formData?: FormData,
  ) {
    this.data = control.props.validationData;
    this.errorCount = errors.length;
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

  /** Whether calling `rule` now would give it the same inputs. Inline rules are new on each render, hence `isEqual`. */
  isCurrent(rule: NormalRule | undefined, value: unknown): boolean {
    return (
      isEqual(this.rule.validator, rule?.validator) &&
      isEqual(this.value, value) &&
      isEqual(this.data, this.control.props.validationData) &&
      (this.reads ?? []).every(([find, look, seen]) => {
        const node = find();
        this.runner.dependOn(node);
        return isEqual(look(node), seen);
      })
    );
  }

  /** Reads a node, and records the read as an input of this call and a dependency of the field. */
  read<T = unknown>(find: () => TreeNode, look = (node: TreeNode) => readValue(this.control.store, node) as T): T {
    const node = find();
    const seen = look(node);
    if (!this.isAborted) {
      this.runner.dependOn(node);
      (this.reads ??= []).push([find, look, seen]);
    }
    return seen;
  }

  private invoke(): void {
    try {
      const result = this.rule.validator(this.argument());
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
    return (this.outcome = this.isAborted ? undefined : validatorFailed(this.control.node.path, cause));
  }

  private argument(): ValidationFuncArg {
    const argument = {
      value: this.value,
      path: undefined,
      errors: undefined,
      customData: undefined,
      sibling: undefined,
      formData: undefined,
      form: undefined,
      signal: undefined,
      [INTERNAL]: this,
    };
    return new Proxy(argument, RuleCall.lazy) as unknown as ValidationFuncArg;
  }

  /** A view by path whose reads are tracked. */
  private view<T>(pick: (node: TreeNode, value: unknown) => T | undefined): Record<string, T> {
    const { root } = this.control.store;
    const read = (node: TreeNode, path: string) =>
      pick(
        node,
        this.read(() => resolve(root, path)),
      );
    return flatView(root, read, () => this.read(() => root));
  }

  private static readonly lazy = lazyMembers<{ [INTERNAL]: RuleCall }>({
    path: ({ [INTERNAL]: call }) => call.control.node.path,
    errors: ({ [INTERNAL]: call }) => call.errors.slice(0, call.errorCount),
    customData: ({ [INTERNAL]: call }) => ({
      value: call.data,
      provider: call.control.props.validationDataProvider ?? provideNothing,
    }),
    sibling:
      ({ [INTERNAL]: call }) =>
      (key: string) =>
        call.read(() => resolve(call.control.node.parent!, key)),
    formData: ({ [INTERNAL]: call }) => call.formData ?? call.view((_, value) => value),
    signal({ [INTERNAL]: call }) {
      call.controller ??= new AbortController();
      if (call.isAborted) call.controller.abort();
      return call.controller.signal;
    },
    form: ({ [INTERNAL]: call }): FormHook => {
      const { store } = call.control;
      return store.status.formWith({
        getFormData: () => {
          call.read(() => store.root);
          return getFormData(store);
        },
        getFields: () => call.view((node) => (node.field?.isLive ? node.field.hook() : undefined)),
      });
    },
  });
}
