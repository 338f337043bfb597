import type { FormData } from './form';
import type { Loose } from './loose';
import type { Rule, ValidationError, ValidationFuncArg } from './rule';

/** Text, or whatever the view layer can draw. The core never looks inside, and so does not depend on React's types. */
export type Content = Loose;

export type ValidateOn = 'change' | 'blur' | 'submit';

/** Tidies a value on each change. */
export type FormatterFunc<Output = unknown> = (value: Loose, formData: FormData) => Output;

/** Converts a value on its way out of the form, or into it. */
export type SerializerFunc<Output = unknown, Input = Loose> = (value: Input) => Output;

/** Says whether a field applies. It is asked again when anything that it read of the form changes. */
export type ShowIf = (arg: ValidationFuncArg<FormData, Loose>) => unknown;

/** How a field behaves. `Value` is its type in the data, and `Internal` the type that the field holds. */
export interface FieldConfig<Value = unknown, Data extends object = FormData, Internal = Value> {
  /** The field's visible name. */
  label?: string;
  /** Drawn at the end of the label's line. */
  labelAppend?: Content;
  /** Drawn under the control. It may be a function that returns the text. */
  helpText?: Content;
  /** One of `FIELD_TYPES`. It tells `Field` which widget to draw. */
  type?: string;
  /** The starting value, when neither the field's `defaultValue` prop nor the form's data gives one. */
  defaultValue?: Value | null | (() => Value);
  /** What a blank field outputs, instead of being left out. */
  emptyValue?: unknown;
  /** Applied in order on each change, except to blank text and during IME composition. */
  formatters?: readonly FormatterFunc[];
  /** Converts the value on its way out. */
  serializer?: SerializerFunc;
  /** Converts the default on its way in. */
  deserializer?: SerializerFunc;
  /** Rules. They run in order, and stop at the first blocking failure. */
  validations?: readonly Rule<Internal, Data>[];
  /** Another spelling of `validations`. */
  validation?: readonly Rule<Internal, Data>[];
  /** Paths to validate whenever this field changes. What a rule reads is followed without this. */
  fieldsToValidateOnChange?: readonly string[];
  /**
   * Overrides the form's delay before a new error is shown, in milliseconds.
   * @defaultValue the form's
   */
  valueChangeDebounceTime?: number;
  /**
   * Overrides when the form first validates this field.
   * @defaultValue the form's
   */
  validateOn?: ValidateOn;
  /**
   * Overrides whether the field stays in the form when it unmounts.
   * @defaultValue the form's
   */
  keepUnmounted?: boolean;
  /** While it returns false, the field is not drawn, validated or output. It is given a validator's argument. */
  showIf?: ShowIf;
  /** Props for the component that draws the field, such as `options`. */
  componentProps?: Record<string, unknown>;
}

export type AnyFieldConfig = FieldConfig<unknown, FormData, never>;

/** What `field.validate` gives. */
export interface FieldValidateResponse {
  /** No rule gave a blocking error. */
  isValid: boolean;
  /** The errors and warnings that the rules gave. */
  errors: ValidationError[];
}

/** A change event from an input, a text area, a select, a checkbox or a switch. */
export interface ChangeEventLike {
  target: { value?: unknown; checked?: boolean; type?: string };
}

/** A snapshot of a field. It can be destructured or spread, and its functions keep their identity. */
export interface FieldHook<Value = unknown, Internal = Value> {
  /** Where its value goes in the data. */
  readonly path: string;
  /** What it holds: after its deserializer, and before its serializer. */
  readonly value: Internal;
  /** Errors and warnings, including those that the display delay is holding back. */
  readonly errors: ValidationError[];
  /** From its config. */
  readonly label?: string;
  /** From its config. */
  readonly labelAppend?: Content;
  /** From its config. */
  readonly helpText?: Content;
  /** From its config, or `'text'`. */
  readonly type: string;
  /** It has no blocking error. */
  readonly isValid: boolean;
  /** An asynchronous rule has not answered yet. */
  readonly isValidating: boolean;
  /** Its rules have given a verdict. */
  readonly isValidated: boolean;
  /** It is within the display delay after a change. */
  readonly isChangingValue: boolean;
  /** It has never changed. */
  readonly isPristine: boolean;
  /** It has changed at some time. */
  readonly isDirty: boolean;
  /** It differs from the baseline. */
  readonly isModified: boolean;
  /** It has lost focus. */
  readonly isTouched: boolean;
  /** Takes the value from an input's change event. */
  onChange(event: ChangeEventLike): void;
  /** Sets the value, through the formatters, and validates it. */
  setValue(value: Internal | ((previous: Internal) => Internal)): void;
  /** Call it when the control loses the focus. An error that was held back then shows. */
  onBlur(): void;
  /** Give it the element that a failed submit should focus. */
  ref(element: object | null): void;
  /** Runs the rules. The result is a promise only if a rule returned one. */
  validate(options?: {
    value?: unknown;
    formData?: FormData;
    validationType?: string;
    onlyBlocking?: boolean;
  }): FieldValidateResponse | Promise<FieldValidateResponse>;
  /** Replaces the errors. They block until the value changes or they are cleared. */
  setErrors(errors: readonly ValidationError[]): void;
  /** Clears the errors of a rule type, `'field'` by default. */
  clearErrors(type?: string | readonly string[]): void;
  /** Goes back to the default, and returns the value. */
  reset(options?: { resetValue?: boolean; defaultValue?: Value }): unknown;
  /** The messages with this code or rule type, joined by commas, or null. */
  getErrorsMessages(options?: { errorCode?: string; validationType?: string }): string | null;
}

/** The fields, by path. */
export type FieldsMap = Record<string, FieldHook>;
