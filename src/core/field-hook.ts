import type { Field } from './field';
import { fieldMethods, type FieldMethods } from './field-methods';
import { INTERNAL, internalOf } from './link';
import { lazyMembers } from './lazy-members';
import { isBlocking } from './rule';
import type { AnyFieldConfig, FieldHook } from './types/field';
import type { ValidationError } from './types/rule';

type Lazy = 'isValidated' | 'isChangingValue' | keyof FieldMethods;
type Snapshot = Omit<FieldHook, Lazy> & Record<Lazy, undefined> & { [INTERNAL]: Field };

const IS_VALIDATED = 16;
const IS_CHANGING = 32;

const method = (name: keyof FieldMethods) => (snapshot: Snapshot) => snapshot[INTERNAL].actions.methods[name];

const LAZY = /* @__PURE__ */ lazyMembers<Snapshot>({
  setValue: method('setValue'),
  validate: method('validate'),
  setErrors: method('setErrors'),
  clearErrors: method('clearErrors'),
  reset: method('reset'),
  getErrorsMessages: method('getErrorsMessages'),
  // These two flags flip for a whole form at submit, and after every pause in typing, and few components look at them.
  // So only a field whose flag was read is drawn again for it.
  isValidated: (snapshot) => snapshot[INTERNAL].actions.watch(IS_VALIDATED),
  isChangingValue: (snapshot) => snapshot[INTERNAL].actions.watch(IS_CHANGING),
});

/** The public face of a field: functions that keep their identity, and the snapshot that carries them. */
export class FieldHooks {
  private last: FieldHook | undefined;
  private made: FieldMethods | undefined;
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

  /** Most fields never use these, so they are made when one is first read. */
  get methods(): FieldMethods {
    return (this.made ??= fieldMethods(this.field));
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
      isValidated: undefined,
      isChangingValue: undefined,
      isPristine: !field.isDirty,
      isDirty: field.isDirty,
      isModified: field.isModified,
      isTouched: field.isTouched,
      onChange: this.onChange,
      setValue: undefined,
      onBlur: this.onBlur,
      ref: this.ref,
      validate: undefined,
      setErrors: undefined,
      clearErrors: undefined,
      reset: undefined,
      getErrorsMessages: undefined,
      [INTERNAL]: field,
    };
    return (this.last = new Proxy(snapshot, LAZY) as unknown as FieldHook);
  }

  private readonly onChange: FieldHook['onChange'] = (event) => this.field.store.host.onChange(this.field, event);

  private readonly onBlur = () => this.field.store.batch(() => this.field.blur());

  private readonly ref = (element: unknown) => void (this.field.element = element);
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
