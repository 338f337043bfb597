import { Signal } from '../signals/signal';
import { Cell } from '../signals/state';
import type { Control } from '../tree/control';
import type { Field } from '../tree/field';
import type { TreeNode } from '../tree/node';
import type { FormData } from '../types/form';
import type { ValidationError } from '../types/rule';
import type { Operation } from '../values/operation';
import type { Observer, Values } from '../values/values';
import { FormRules } from './form-rules';
import type { Finding } from './form-schema';
import { locate, PlacedErrors } from './placed-errors';
import type { Face } from './rule-call';
import type { RunOptions } from './runner';
import { Validities } from './validities';
import type { Validity } from './validity';

/** A form's verdict, from its controls' rules, its whole-form rules and what a server has said. */
export class Validation implements Observer {
  readonly validities: Validities;
  readonly formRules: FormRules;
  /** Tells of each `form.reset`, which calls off whoever is waiting for a verdict. */
  readonly resets = new Signal();
  /** Tells when someone has asked for a verdict, so that no error is held back any longer. */
  readonly requests = new Signal();
  private readonly serverErrors: PlacedErrors;
  private readonly wasAsked = new Cell(false);

  /** `getData` gives what the whole-form rules judge. */
  constructor(
    protected readonly values: Values,
    face: Face,
    getData: () => FormData,
  ) {
    this.validities = this.makeValidities(face);
    this.formRules = new FormRules(values.tree, this.validities, getData);
    this.serverErrors = new PlacedErrors(this.validities, 'server');
    values.observe(this);
  }

  /** False once a blocking error exists; otherwise `undefined` until everything has been validated. */
  get isValid(): boolean | undefined {
    const { validities, values } = this;
    if (validities.invalid.items.size || this.ownErrors.length) return false;
    const isKnown =
      validities.areSettled && this.formRules.isSettled && (values.live.items.size || this.wasAsked.get());
    return isKnown ? true : undefined;
  }

  /** The errors that no control shows. */
  get ownErrors(): ValidationError[] {
    return [...this.formRules.errors.own.get(), ...this.serverErrors.own.get()];
  }

  /** Whether no error lies at or under some nodes. */
  arePartsValid(nodes: readonly TreeNode[]): boolean {
    const isInside = (inner: TreeNode) => nodes.some((node) => inner.isWithin(node));
    const hasInvalid = [...this.validities.invalid.items].some(({ control }) => isInside(control.node));
    return !hasInvalid && !this.formRules.errors.all.some(({ node }) => isInside(node));
  }

  /** Replaces the server's errors, and returns whether there are any. Call it in a batch. */
  setServerErrors(findings: readonly Finding[]): boolean {
    this.serverErrors.set(findings.map((finding) => locate(this.values.tree.root, finding)));
    return this.serverErrors.all.length > 0;
  }

  /**
   * Validates all that is under some nodes, or the whole form, until the answer is about the form as it is now: if
   * anything changes while a rule is on its way, it goes round again. It is synchronous if every rule is.
   */
  validate<T>(options: RunOptions, conclude: () => T, parts?: readonly TreeNode[]): T | Promise<T> {
    const { values, resets, formRules } = this;
    const { root } = values.tree;
    const resetsBefore = resets.version;
    const round = (options: RunOptions): T | Promise<T> => {
      if (resets.version !== resetsBefore) return conclude();
      // React draws new rows in a microtask. Their fields must join before they can be validated.
      if (values.takeNewRows()) return Promise.resolve().then(() => round(options));
      const started = this.start(options, parts);
      const { version } = root;
      const wait = (): T | Promise<T> => {
        if (resets.version !== resetsBefore) return conclude();
        if (root.version !== version) return round({ ...options, reuses: 'all', keepsVerdict: false });
        const pending = [...started, formRules].filter(({ pending }) => pending).map(({ pending }) => pending!);
        return pending.length ? this.validities.waitFor(pending).then(wait) : conclude();
      };
      return wait();
    };
    return round(options);
  }

  onOperation(operation: Operation): void {
    if (operation.type === 'reset') this.resets.notify();
    else if (operation.type !== 'baseline' || operation.keeps !== 'nothing') return;
    this.formRules.reset();
    this.serverErrors.set([]);
  }

  onChange(control: Control): void {
    if (this.serverErrors.all.length) this.serverErrors.dropAround(control);
  }

  /** Extension point: which class decides when a control is validated. It is called during construction. */
  protected makeValidities(face: Face): Validities {
    return new Validities(this.values, face);
  }

  /** Starts a round, and returns the validities that have no answer yet. */
  private start(options: RunOptions, parts: readonly TreeNode[] | undefined): Validity[] {
    const { values, validities } = this;
    const waiting: Validity[] = [];
    values.batch.settle();
    values.batch.run(() => {
      const controls = parts ? new Set(parts.flatMap((node) => node.controls)) : [...values.live.items];
      controls.forEach((control) => (control as Field).entered?.commit?.());
      this.requests.notify();
      controls.forEach((control) => {
        if (!control.isLive) return;
        const validity = validities.of(control);
        validity.validate(options);
        if (validity.pending) waiting.push(validity);
      });
      this.formRules.extend(parts ?? [values.tree.root]);
      if (!parts) this.wasAsked.set(true);
    });
    return waiting;
  }
}
