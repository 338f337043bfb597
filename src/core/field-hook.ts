import { translate } from './control';
import type { Field } from './field';
import { INTERNAL, internalOf } from './internal';
import { lazyMembers } from './lazy-members';
import { isBlocking, toStored } from './rule';
import type { RuleRunner } from './run-rules';
import type { AnyFieldConfig, FieldHook, FieldValidateResponse } from './types/field';
import type { ValidationError } from './types/rule';
import { toArray } from './plain-data';

type Snapshot = FieldHook & { [INTERNAL]: Field };

const IS_VALIDATED = 16;
const IS_CHANGING = 32;

/**
 * These two flags flip for a whole form at submit, and after every pause in typing, and few components look at them.
 * So only a field whose flag was read is drawn again for it.
 */
const watchedFlags = /* @__PURE__ */ lazyMembers<Snapshot>({
  isValidated: (snapshot) => snapshot[INTERNAL].actions.watch(IS_VALIDATED),
  isChangingValue: (snapshot) => snapshot[INTERNAL].actions.watch(IS_CHANGING),
});

/** The public face of a field: functions that keep their identity, and the snapshot that carries them. */
export class FieldHooks {
  private last: FieldHook | undefined;
  private lastVersion = 0;
  private mask = 15;
  private flags: number;
  private value: unknown;
  private errors: ValidationError[];
  private draft: unknown;

  constructor(private readonly field: Field) {
    this.flags = this.currentFlags() & this.mask;
    this.value = field.value;
    this.errors = field.errors;
    this.draft = field.draft;
  }

  private currentFlags(): number {
    const { isDirty, isModified, isTouched, pending, isValidated, shown } = this.field;
    return (
      +isDirty | (+isModified << 1) | (+isTouched << 2) | (pending ? 8 : 0) | (+isValidated << 4) | (shown ? 32 : 0)
    );
  }

  watch(flag: number): boolean {
    const state = this.currentFlags() & flag;
    if (!(this.mask & flag)) this.flags |= state;
    this.mask |= flag;
    return !!state;
  }

  sync(): void {
    const { value, errors, draft } = this.field;
    const flags = this.currentFlags() & this.mask;
    if (flags === this.flags && Object.is(value, this.value) && errors === this.errors && draft === this.draft) return;
    this.flags = flags;
    this.value = value;
    this.errors = errors;
    this.draft = draft;
    this.field.version++;
  }

  isRelabelled({ label, labelAppend, helpText, type }: AnyFieldConfig): boolean {
    const { last } = this;
    return (
      last?.label !== label ||
      last?.labelAppend !== labelAppend ||
      last?.helpText !== helpText ||
      last?.type !== (type ?? 'text')
    );
  }

  snapshot(config: AnyFieldConfig, path: string): FieldHook {
    const { field } = this;
    this.sync();
    if (this.last?.path === path && this.lastVersion === field.version && !this.isRelabelled(config)) return this.last;
    this.lastVersion = field.version;
    const snapshot: Snapshot = {
      path,
      value: field.value,
      errors: field.errors,
      label: config.label,
      labelAppend: config.labelAppend,
      helpText: config.helpText,
      type: config.type ?? 'text',
      isValid: field.isValid,
      isValidating: !!field.pending,
      isValidated: field.isValidated,
      isChangingValue: !!field.shown,
      isPristine: !field.isDirty,
      isDirty: field.isDirty,
      isModified: field.isModified,
      isTouched: field.isTouched,
      onChange: this.onChange,
      setValue: this.setValue,
      onBlur: this.onBlur,
      ref: this.ref,
      validate: this.validate,
      setErrors: this.setErrors,
      clearErrors: this.clearErrors,
      reset: this.reset,
      getErrorsMessages: this.getErrorsMessages,
      [INTERNAL]: field,
    };
    return (this.last = new Proxy(snapshot, watchedFlags));
  }

  private readonly onChange: FieldHook['onChange'] = (event) => this.field.store.host.onChange(this.field, event);

  private readonly setValue: FieldHook['setValue'] = (next) => {
    const { field } = this;
    field.input(field.format(typeof next === 'function' ? next(field.value) : next));
  };

  private readonly onBlur = () => this.field.store.batch(() => this.field.blur());

  private readonly ref = (element: unknown) => void (this.field.element = element);

  private readonly validate: FieldHook['validate'] = (options = {}) => {
    const { field } = this;
    const { validationType = 'field', formData, onlyBlocking } = options;
    const value = 'value' in options ? options.value : field.value;
    const isItem = validationType !== 'field';
    let runner: RuleRunner;
    field.store.batch(() => {
      const settings = { formData, onlyBlocking };
      runner = isItem ? field.validateAs(validationType, settings, value) : field.validate(settings, value);
    });
    const answer = (): FieldValidateResponse | Promise<FieldValidateResponse> => {
      if (runner.pending) return runner.pending.then(answer);
      const errors = isItem
        ? (runner.result ?? []).map((error) => translate(field.store, error))
        : field.errors.filter((error) => error.validationType === 'field');
      const refuses = validationType === 'arrayItem' ? errors.length : errors.some(isBlocking);
      return { errors, isValid: !!runner.result && !refuses };
    };
    return answer();
  };

  private readonly setErrors: FieldHook['setErrors'] = (errors) =>
    this.field.store.batch(() => this.field.setErrors(errors.map((error) => toStored(error))));

  private readonly clearErrors: FieldHook['clearErrors'] = (type = 'field') =>
    this.field.store.batch(() => this.field.keepErrors((error) => !toArray(type).includes(error.validationType!)));

  private readonly reset: FieldHook['reset'] = ({ resetValue = true, defaultValue } = {}) => {
    const { field } = this;
    field.store.batch(() => field.reset(resetValue, defaultValue));
    return field.value;
  };

  private readonly getErrorsMessages: FieldHook['getErrorsMessages'] = ({ errorCode, validationType = 'field' } = {}) =>
    this.field.errors
      .filter((error) => (errorCode ? error.code === errorCode : error.validationType === validationType))
      .map((error) => error.message)
      .join(', ') || null;
}

/** The errors to draw: while someone types, only those of a kind that was already on screen. */
export function visibleErrors(field: Pick<FieldHook, 'errors' | 'isChangingValue'>): ValidationError[] {
  if (!field.errors.length || !field.isChangingValue) return field.errors;
  const shown = internalOf<Field>(field)?.shown ?? [];
  const kind = (error: ValidationError) => error.code ?? error.message;
  return field.errors.filter((error) => shown.some((other) => kind(other) === kind(error)));
}

/**
 * What a widget should show as its error. A new error is held back while someone types, and a warning is no error.
 *
 * @example
 * const { isInvalid, errorMessage } = getFieldValidityAndErrorMessage(field);
 */
export function getFieldValidityAndErrorMessage(field: Pick<FieldHook, 'errors' | 'isChangingValue'>): {
  isInvalid: boolean;
  errorMessage: string | null;
} {
  const error = visibleErrors(field).find(isBlocking);
  return { isInvalid: !!error, errorMessage: error ? error.message : null };
}
