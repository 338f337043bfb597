import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { FieldConfig, FieldsMap, ValidateOn } from './field';
import type { Loose } from './loose';
import type { CheckedPath, DeepPartial, ValueAt } from './path';
import type { ValidationError } from './rule';
import type { SchemaEntry, SchemaNode } from './schema';

/** The data of a form that has no type of its own. */
export type FormData = Record<string, Loose>;

type NodeEntry = SchemaNode | ((data: Loose) => SchemaEntry);

type EntryFor<Value> = unknown extends Value
  ? FieldConfig<Loose, Loose> | FormSchema | NodeEntry
  : | NodeEntry
    | FieldConfig<Value, Loose, Loose>
    | (NonNullable<Value> extends object ? FormSchema<NonNullable<Value>> : never);

/** Field configs, nested like the data or keyed by path. A schema alone creates no field. */
export type FormSchema<Data extends object = FormData> = string extends keyof Data
  ? { [key: string]: FieldConfig<Loose, Loose> | FormSchema | NodeEntry | undefined }
  : { [Key in keyof Data]?: EntryFor<Data[Key]> } & {
      [path: `${string}.${string}` | `${string}]`]: FieldConfig<Loose, Loose> | FormSchema | NodeEntry;
    };

/** A form's `onSubmit`. If it returns a promise, the form is submitting until that settles. */
export type FormSubmitHandler<Data extends object = FormData> = (data: Data, isValid: boolean) => unknown;

/** Messages by path. */
export type ErrorMessages = Record<string, string | undefined>;

/** A rule about the whole output. */
export type FormRule<Data extends object = FormData> =
  | StandardSchemaV1
  | ((arg: {
      data: Data;
      signal: AbortSignal;
    }) => ErrorMessages | null | void | PromiseLike<ErrorMessages | null | void>);

/** How a form validates, and what it outputs. */
export interface FormOptions {
  /**
   * Milliseconds for which a new error is held back while someone types: 500 by default. Blur and submit end the wait.
   */
  valueChangeDebounceTime?: number;
  /** Another spelling of `valueChangeDebounceTime`. */
  errorDisplayDelay?: number;
  /** Leaves out keys whose value is blank text. A blank list element keeps its position. True by default. */
  stripEmptyFields?: boolean;
  /** Leaves out fields that are unmodified and had no value in `defaultValue`. */
  stripUnsetFields?: boolean;
  /** When a field is first validated: on `'change'` by default. After that, it is on each change. */
  validateOn?: ValidateOn;
  /** An unmounted field keeps its value, its rules and its place in the output. */
  keepUnmounted?: boolean;
  /** Keys of `defaultValue` that never had a field pass through to the output, in their order. */
  keepUnknown?: boolean;
  /**
   * For editing someone's document. A field or list that nobody edited outputs exactly what was loaded, with no default
   * and no serializer. It implies `keepUnknown`.
   */
  preserveInput?: boolean;
  /** Recognizes a value that stands for another, such as a template. No rule judges it, and `SchemaFields` shows it as text. */
  isExpression?: (value: unknown) => boolean;
  /** `onSubmit` gets the output of the Standard Schema in `validations`, with its transforms applied. */
  submitsParsed?: boolean;
  /** A failed submit focuses the first invalid field. True by default. */
  focusOnError?: boolean;
  /** Replaces default messages by error code, for translation. */
  messages?: Record<string, string | ((error: ValidationError) => string) | undefined>;
}

/** `Data` is the shape that goes in and comes out. `Internal` is the shape of the fields, after `deserializer`. */
export interface FormConfig<Data extends object = FormData, Internal extends object = Data> {
  /** Called on every submit, and awaited. `data` is `{}` when the form is invalid. */
  onSubmit?: FormSubmitHandler<Data>;
  /** The fields' configs, nested or keyed by path, or a schema node. It creates no field: `SchemaFields` does. */
  schema?: FormSchema<NoInfer<Internal>> | NodeEntry;
  /** The starting data. It is read once: give later data to `form.setDefaults`. */
  defaultValue?: DeepPartial<NoInfer<Data>> | null;
  /** Converts the whole output, after the fields' serializers. */
  serializer?: (data: Internal) => Data;
  /** Converts the whole default, before the fields' deserializers. */
  deserializer?: (data: Data) => Internal;
  /**
   * Rules about the whole output: Standard Schemas, or functions that return messages by path. They run at submit, once
   * the fields' own rules pass, and then after each change.
   */
  validations?: FormRule<NoInfer<Data>> | readonly FormRule<NoInfer<Data>>[];
  /** Tells forms apart, as `form.id`. It is `'default'` by default. */
  id?: string;
  /** How it validates, and what it outputs. */
  options?: FormOptions;
}

/** A blocking error, and where it is. */
export interface FormError {
  /** `''` for the form itself. */
  path: string;
  /** The label of the field at that path. */
  label: string | undefined;
  /** What the person is told. */
  message: string;
}

/** A difference from the baseline, in output values. `undefined` stands for a key that is left out. */
export interface FormChange {
  /** Where it is. An array whose rows changed is one entry. */
  path: string;
  /** The value in the baseline. */
  from: unknown;
  /** The value now. */
  to: unknown;
}

export interface SubmitResult<Data> {
  data: Data;
  isValid: boolean;
}

/** The event of a click or of a form's submit. */
export interface SubmitEvent {
  preventDefault?: () => void;
  detail?: unknown;
}

/** What a subscriber is given. */
export interface OnFormUpdateArg<Data extends object = FormData, Internal extends object = Data> {
  /** `internal` is nested and not serialized. `format()` gives the output. */
  data: { internal: Internal; format: () => Data };
  /** As `form.isValid`. */
  isValid: boolean | undefined;
  /** As `form.validate`. */
  validate: () => Promise<boolean>;
}

/** What `form.subscribe` takes. */
export type OnUpdateHandler<Data extends object = FormData, Internal extends object = Data> = (
  arg: OnFormUpdateArg<Data, Internal>,
) => void;

/** Only inference reads this key. It does not exist at run time. */
export interface HasShape<Internal> {
  readonly '~shape'?: Internal;
}

/**
 * A form. Its status is live, on an old `form` too. A component renders again only for a part of the status that has
 * been read, and `form` then gets a new identity. Its methods never do.
 */
export interface FormHook<Data extends object = FormData, Internal extends object = Data> extends HasShape<Internal> {
  /** The `id` of its config. */
  readonly id: string;
  /** A submit has been tried since the last reset. */
  readonly isSubmitted: boolean;
  /** A submit is validating, or waiting for `onSubmit`. */
  readonly isSubmitting: boolean;
  /** False once a blocking error exists; otherwise `undefined` until every field has been validated. */
  readonly isValid: boolean | undefined;
  /** The blocking errors, in document order. */
  readonly errors: FormError[];
  /** What `onSubmit` last threw, until the next submit. */
  readonly submitError: unknown;
  /**
   * Validates, and calls `onSubmit`. It rejects if `onSubmit` throws. A call during a submit shares its result, unless
   * a value has changed: then one more submit follows.
   */
  submit(event?: SubmitEvent): Promise<SubmitResult<Data>>;
  /** Another spelling of `submit`. */
  onSubmit(event?: SubmitEvent): Promise<SubmitResult<Data>>;
  /** Runs every rule afresh, asynchronous ones too. The last verdict stands until the new one comes. */
  validate(): Promise<boolean>;
  /** Validates the fields at or under these paths, and shows what the whole-form rules find there. */
  validateFields<const Paths extends readonly string[]>(
    paths: { [Index in keyof Paths]: CheckedPath<Internal, Paths[Index]> },
    onlyBlocking?: boolean,
  ): Promise<{ areFieldsValid: boolean; isFormValid: boolean | undefined }>;
  /** The nested, serialized output. It is a new copy each time. */
  getFormData(): Data;
  /** The fields by path, live. */
  getFields(): FieldsMap;
  /** The messages of `errors`. */
  getErrors(): string[];
  /** What the field at this path would go back to on a reset. */
  getFieldDefaultValue<Path extends string>(path: CheckedPath<Internal, Path>): ValueAt<Internal, Path> | undefined;
  /** Sets one field, and validates it as an edit would. */
  setFieldValue<Path extends string>(
    path: CheckedPath<Internal, Path>,
    value: NoInfer<ValueAt<Internal, Path>> | '',
  ): void;
  /** Replaces a field's errors. They block until its value changes or they are cleared. */
  setFieldErrors<Path extends string>(path: CheckedPath<Internal, Path>, errors: readonly ValidationError[]): void;
  /** Sets many fields at once. An array replaces the rows. Fields that mount later start from it. */
  updateFieldValues(partial: DeepPartial<Data> | DeepPartial<Internal>, options?: { runDeserializer?: boolean }): void;
  /**
   * Goes back to the defaults, or to new ones, and validates nothing. It calls off a submit that is still validating.
   */
  reset(options?: { resetValues?: boolean; defaultValue?: DeepPartial<Data> }): void;
  /** Shows a server's messages, by path. Each stays until anything at its path changes or the next submit starts. */
  setErrors(errors: ErrorMessages): void;
  /**
   * Takes a new baseline. Edits stay, unless `keepEdits` is false; after a save, only those made since the submit. An
   * array with any edit is kept whole, so that no edit lands on another record.
   */
  setDefaults(next: DeepPartial<Data>, options?: { keepEdits?: boolean }): void;
  /** How the output differs from the baseline. */
  getChanges(): FormChange[];
  /** Calls `handler` now, and whenever a value or `isValid` changes or fields join or leave. */
  subscribe(handler: OnUpdateHandler<Data, Internal>): { unsubscribe: () => void };
}
