import {
  Cell,
  SignalSet,
  validateOnOf,
  Validation,
  type Control,
  type Face,
  type Operation,
  type RunOptions,
  type TreeNode,
  type Validity,
} from '../../core/internal';
import { isKibanas } from './controls';
import { Edits } from './edits';
import { controlAt, listKey } from './paths';
import { KibanaValidities } from './validities';
import { KibanaValidity, type KibanaRunOptions } from './validity';

const hasFindings = (validity: Validity) =>
  validity instanceof KibanaValidity ? validity.findings.length > 0 : !validity.isValid;

/**
 * Kibana's `isValid` is no view of the fields' errors. It is set when the form has had some fields validated, and is
 * unknown unless all have been.
 */
export class KibanaValidation extends Validation {
  declare readonly validities: KibanaValidities;
  readonly edits = new Edits();
  private readonly verdict = new Cell<boolean | undefined>(undefined);
  /** The controls of other entries. They validate themselves, so with any of them the verdict is the core's. */
  private readonly strangers = new SignalSet<Control>();
  /** The controls that have left since the last batch. */
  private readonly leavers = new Set<Control>();
  private readonly afterLeaving = { run: () => this.takeLeavers() };

  override get isValid(): boolean | undefined {
    if (this.strangers.items.size || this.values.tree.config.validations) return super.isValid;
    const invalid = [...this.validities.invalid.items] as KibanaValidity[];
    return this.ownErrors.length || invalid.some(({ hasOutsideErrors }) => hasOutsideErrors)
      ? false
      : this.verdict.get();
  }

  /** Whether the last validation found nothing in the fields under some nodes, not even a warning. */
  override arePartsValid(nodes: readonly TreeNode[]): boolean {
    const isClear = (control: Control) => !hasFindings(this.validities.of(control));
    return nodes.every(({ controls }) => controls.every(isClear)) && super.arePartsValid(nodes);
  }

  override async validate<T>(options: RunOptions, conclude: () => T, parts?: readonly TreeNode[]): Promise<T> {
    if (parts) {
      const controls = parts.flatMap((node) => node.controls);
      return super.validate(options, () => (this.judge(controls), conclude()), parts);
    }
    const resets = this.resets.version;
    const undrawn = await this.edits.awaitDrawing();
    if (resets !== this.resets.version) return conclude();
    undrawn.forEach((control) => this.checkEdit(control));
    const unchecked = [...this.values.live.items].filter((control) => !this.validities.of(control).isArmed);
    const gate: KibanaRunOptions = { ...options, reuses: 'passes', isGate: true };
    return super.validate(gate, () => (this.judge(unchecked, this.validities.invalid.items.size > 0), conclude()));
  }

  /** Validates what an edit calls for: the control itself, or the whole of its `fieldsToValidateOnChange`. */
  checkEdit(control: Control): void {
    const listed = control.config.fieldsToValidateOnChange;
    const { batch } = this.values;
    batch.run(() => {
      const onEnd = this.edits.beginCheck(control);
      // As a job, it comes after the watchers have heard.
      batch.fieldRules.add({ run: () => this.check(listed ? this.controlsAt(listed) : [control], onEnd) });
    });
  }

  override onOperation(operation: Operation): void {
    super.onOperation(operation);
    if (operation.type === 'reset' || (operation.type === 'baseline' && operation.keeps === 'nothing')) {
      this.verdict.set(undefined);
    }
  }

  onJoin(control: Control): void {
    this.strangers.toggle(control, !isKibanas(control));
    if (!this.validities.of(control).isValidated) this.verdict.set(undefined);
  }

  onLeave(control: Control): void {
    this.strangers.toggle(control, false);
    this.leavers.add(control);
    this.values.batch.fieldRules.add(this.afterLeaving);
  }

  protected override makeValidities(face: Face): KibanaValidities {
    return new KibanaValidities(this.values, face);
  }

  private controlsAt(paths: readonly string[]): Control[] {
    const { root } = this.values.tree;
    return paths.flatMap((path) => controlAt(root, path) ?? controlAt(root, listKey(path)) ?? []);
  }

  private check(controls: readonly Control[], onEnd?: () => void): void {
    const { batch } = this.values;
    const due = controls.filter((control) => this.validities.of(control).isArmed || validateOnOf(control) === 'change');
    const validities = due.map((control) => this.validities.of(control));
    const resets = this.resets.version;
    const finish = (): void =>
      batch.run(() => {
        const pending = validities.flatMap(({ pending }) => pending ?? []);
        if (pending.length) return Promise.all(pending).then(finish);
        if (resets === this.resets.version) this.judge(due);
        onEnd?.();
      });
    batch.run(() => {
      for (const validity of validities) validity.validate({ isTyping: true });
      finish();
    });
  }

  /** Sets the verdict. A warning counts against a control that has just been validated, and not against the others. */
  private judge(checked: readonly Control[], isRefused = false): void {
    const fresh = new Set(checked);
    const all = [...this.values.live.items].map((control) => this.validities.of(control));
    const isKnown = all.every(({ isValidated, pending }) => isValidated && !pending);
    const passes = (validity: Validity) => (fresh.has(validity.control) ? !hasFindings(validity) : validity.isValid);
    this.values.batch.run(() => this.verdict.set(isKnown ? !isRefused && all.every(passes) : undefined));
  }

  /** A field that goes may have been the invalid one, and the fields that depend on it are validated. */
  private takeLeavers(): void {
    const { leavers, validities, values, verdict } = this;
    const isClear = (control: Control) => validities.of(control).isValid && !validities.of(control).pending;
    if (verdict.get() === false) verdict.set([...values.live.items].every(isClear));
    const gone = [...leavers].filter((control) => !control.isLive && isKibanas(control));
    leavers.clear();
    const dependants = gone.flatMap(({ config, props }) =>
      (config.fieldsToValidateOnChange ?? []).filter((path) => path !== props.path),
    );
    if (dependants.length) this.check(this.controlsAt([...new Set(dependants)]));
  }
}
