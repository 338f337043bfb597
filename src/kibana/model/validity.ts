import {
  isBlocking,
  Validity,
  type NormalRule,
  type Runner,
  type RunOptions,
  type Source,
  type ValidationError,
} from '../../core/internal';
import { unwrapError } from './errors';
import { adaptRule, rulesOfType, SKIPPED } from './rules';

export interface KibanaRunOptions extends RunOptions {
  validationType?: string;
  /** The whole form is being judged, as for a submit. No warning is looked for, and none is taken away. */
  isGate?: boolean;
}

const blockingMessages = (errors: readonly ValidationError[]) =>
  JSON.stringify(errors.filter(isBlocking).map(({ message }) => String(message)));

/** A control's errors as Kibana keeps them: one list, in which a validation replaces those of its own type. */
export class KibanaValidity extends Validity {
  /** What the field's rules last found, as far as it is still in the list. */
  findings: readonly ValidationError[] = [];
  private list: readonly ValidationError[] = [];

  override validate(options: KibanaRunOptions, value?: unknown): Runner {
    if (!options.isGate) return super.validate(options, value);
    // A validation that is under way is finished as it was begun.
    const isUnderWay = !!this.runner.pending && !(this.runner.options as KibanaRunOptions).isGate;
    const reuses = this.hasProvider ? 'all' : options.reuses;
    const gate: KibanaRunOptions = { ...options, reuses, isGate: !isUnderWay, onlyBlocking: !isUnderWay };
    return super.validate(gate, value);
  }

  /** Only a change, or being asked, validates: new rules and new `validationData` wait for that. */
  override review(): void {
    this.refresh();
  }

  override onStale(): void {}

  override onErrors(runner: Runner, errors: readonly ValidationError[]): void {
    const { validationType = 'field', isGate, keepsVerdict } = runner.options as KibanaRunOptions;
    const found = runner.pending ? [] : errors.map(unwrapError);
    if (isGate) {
      if (!runner.pending) this.takeGate(found);
    } else if (!runner.pending || !keepsVerdict) {
      const isOutdated = (error: ValidationError) => [validationType, 'async'].includes(error.validationType!);
      this.list = [...this.list.filter((error) => !isOutdated(error)), ...found];
      if (runner === this.runner) this.findings = found;
    }
    if (!runner.pending) this.markValidated();
    super.report('rules', this.list);
  }

  override report(source: Source, errors: readonly ValidationError[], isAlone?: boolean): void {
    if (source !== 'manual') return super.report(source, errors, isAlone);
    this.list = errors;
    this.findings = [];
    super.report('rules', errors, isAlone);
  }

  override keepErrors(test: (error: ValidationError, source: Source) => boolean): void {
    this.list = this.list.filter((error) => test(error, 'rules'));
    this.findings = this.findings.filter((error) => test(error, 'rules'));
    super.keepErrors(test);
  }

  override forget(): void {
    this.list = this.findings = [];
    super.forget();
  }

  /** Goes on from where the same component's field stood under another path. */
  takeOver(other: KibanaValidity): void {
    this.list = other.list;
    this.findings = other.findings;
    this.isArmed = other.isArmed;
    if (other.isValidated) this.markValidated();
    super.report('rules', this.list);
  }

  /** Whether it has an error that none of Kibana's calls gave: a server's, a whole-form rule's or a serializer's. */
  get hasOutsideErrors(): boolean {
    return this.errors.length > this.list.length;
  }

  protected override rulesFor(type: string, options: RunOptions): NormalRule[] {
    const { control } = this;
    const rules = type === 'field' ? super.rulesFor(type, options) : rulesOfType(control, type);
    // A rule that is skipped keeps its place, by which the runner knows an answer that it can use again.
    return rules.map((rule, index) => {
      if (options.onlyBlocking && rule.isBlocking === false) return SKIPPED;
      return adaptRule(this.hasProvider ? { ...rule, identity: index } : rule, control);
    });
  }

  /** A provider may wait for data that is sent once for each change, so its rules are not asked twice about one value. */
  private get hasProvider(): boolean {
    return !!this.control.props.validationDataProvider;
  }

  /** The list stays as it is unless the verdict is another one. An error that was put there by hand stays, and suffices. */
  private takeGate(found: readonly ValidationError[]): void {
    const others = this.list.filter((error) => !this.findings.includes(error));
    if (this.isValidated && blockingMessages(found) === blockingMessages(this.findings)) return;
    this.findings = others.some(isBlocking) ? [] : found;
    this.list = [...others, ...this.findings];
  }

  private markValidated(): void {
    if (this.isValidated) return;
    this.isValidated = true;
    this.control.notify();
  }
}
