import type { Face } from '../rules/rule-call';
import { Validation } from '../rules/validation';
import { Batch } from '../signals/batch';
import { Submitter } from '../submit/submitter';
import type { Control } from '../tree/control';
import type { Field } from '../tree/field';
import { Tree } from '../tree/tree';
import type { FieldHook } from '../types/field';
import type { FormConfig, FormData, FormHook } from '../types/form';
import { getFormData } from '../values/output';
import { Values, type Cause, type Observer } from '../values/values';
import { Absentees } from './absentees';
import { FieldHandle } from './field-handle';
import type { Host } from './host';
import { Status } from './status';

const findHandle = ({ handle }: Control) => handle as FieldHandle | undefined;

/** One form: its parts, put together. Each part owns its state, and knows only those that stand before it here. */
export class Store implements Face, Observer {
  readonly batch = new Batch();
  readonly tree: Tree;
  readonly values: Values;
  readonly validation: Validation;
  readonly submitter: Submitter;
  readonly absentees = new Absentees();
  readonly status: Status;
  /** Takes a person to the cause of a failed submit. Whatever can open hidden parts of a form replaces it. */
  showFailure = (): unknown => this.invalidControls().some((control) => this.host.focus(control));

  /** With `judgesUnknown`, whole-form rules also see the keys that have no field. */
  constructor(
    config: FormConfig,
    readonly host: Host,
    judgesUnknown?: true,
  ) {
    const tree = (this.tree = new Tree(config));
    this.values = new Values(tree, this.batch);
    this.validation = this.makeValidation(() => getFormData(tree, { keepsUnknown: judgesUnknown }));
    this.submitter = new Submitter(this.values, this.validation, () => {
      if (tree.options.focusOnError !== false) this.showFailure();
    });
    this.status = new Status(this);
    this.values.observe(this);
  }

  handleOf(field: Field): FieldHandle {
    return (field.handle ??= this.makeHandle(field)) as FieldHandle;
  }

  hookOf(field: Field): FieldHook {
    return this.handleOf(field).hook();
  }

  formWith(overrides: Partial<FormHook>): FormHook {
    return this.status.formWith(overrides);
  }

  /** The controls with a blocking error, in document order. */
  invalidControls(): Control[] {
    const { validities } = this.validation;
    if (!validities.invalid.items.size) return [];
    return this.host.sort(this.tree.root.controls.filter((control) => validities.find(control)?.isValid === false));
  }

  /**
   * Brings what did not render with a new config into line with it: labels, messages and rules. `isEcho` marks a render
   * that the form's own status has caused.
   */
  review(before: FormConfig, isEcho: boolean): void {
    const { config, options } = this.tree;
    const { validities, formRules } = this.validation;
    const isSchemaNew = before.schema !== config.schema;
    if (before.validations !== config.validations && !(isEcho && config.validations)) formRules.review();
    if (isSchemaNew || before.options?.messages !== options.messages) {
      for (const control of this.values.live.items) {
        validities.find(control)?.refresh();
        if (!isSchemaNew) continue;
        validities.find(control)?.review(isEcho);
        findHandle(control)?.relabel();
      }
      validities.invalid.notify();
    }
    this.batch.defer();
  }

  onChange(control: Control, cause: Cause): void {
    if (cause === 'restart') findHandle(control)?.forget();
  }

  /** Extension point: which class gives the form's verdict. It is called during construction. */
  protected makeValidation(getData: () => FormData): Validation {
    return new Validation(this.values, this, getData);
  }

  /** Extension point: which class stands behind a public `field`. */
  protected makeHandle(field: Field): FieldHandle {
    return new FieldHandle(this, field);
  }
}
