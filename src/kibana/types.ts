import type { ElementType, ReactNode } from 'react';
import type * as Own from '../core';
import type { FieldHook, FormData, ValidationError, ValidationFunc } from '../core';
import type { Loose } from '../core/internal';
import type { FieldSettings } from '../react/field-props';

export type { FieldHook, ValidationError, ValidationFuncArg } from '../core';

/**
 * `any`, from which the compiler still infers `T`. Kibana's forms read a config's default and converters as exact types,
 * while a config may also hold `null`, a function, or a converter to another type.
 */
type Unchecked<T> = [T] extends [never] ? T : Loose;

export type ValidationResponsePromise<Code extends string = string> = Promise<ValidationError<Code> | void | undefined>;

/** Its `cancel` is called when the answer is no longer wanted. */
export type ValidationCancelablePromise<Code extends string = string> = ValidationResponsePromise<Code> & {
  cancel?(): void;
};

/** A validator with settings. */
export interface ValidationConfig<
  Data extends object = FormData,
  Code extends string = string,
  Value = unknown,
> extends Own.ValidationConfig<Data, Code, Value> {
  validator: ValidationFunc<Data, Code, Value>;
  /** Has no effect: a promise is recognized when it is returned. */
  isAsync?: boolean;
}

interface SchemaValidationConfig extends Omit<ValidationConfig, 'validator'> {
  validator: Exclude<Own.ValidationConfig['validator'], ValidationFunc>;
}

type Rules<Value> = readonly (
  ValidationConfig<Loose, string, Value> | ValidationFunc<Loose, string, Value> | SchemaValidationConfig
)[];

type Retyped = 'defaultValue' | 'serializer' | 'deserializer' | 'validations' | 'validation';

/** How a field behaves. `Value` is its type in the data, and `Internal` the type that the field holds. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- Kibana's forms pass it, and no member needs it.
export interface FieldConfig<Value = unknown, Data = FormData, Internal = Value> extends Omit<
  Own.FieldConfig,
  Retyped
> {
  /** The starting value, when neither the field's `defaultValue` prop nor the form's data gives one. */
  defaultValue?: Unchecked<Value | null | (() => Value)>;
  /** Converts the value on its way out. */
  serializer?: (value: Loose) => Loose;
  /** Converts the default on its way in. */
  deserializer?: (value: Loose) => Loose;
  /** Rules. They run in order, and stop at the first error. */
  validations?: Rules<Internal>;
  /** Another spelling of `validations`. */
  validation?: Rules<Internal>;
}

/** Field configs, nested like the data or keyed by path. */
export type FormSchema<Data extends object = FormData> = {
  [Key in keyof Data]?: FieldConfig<Loose, Loose> | FormSchema;
} & { [path: string]: FieldConfig<Loose, Loose> | FormSchema | undefined };

/** It may return anything. The promise is named so that `new Promise((resolve) => resolve())` compiles in it. */
export type FormSubmitHandler<Data extends object = FormData> = (
  data: Data,
  isValid: boolean,
) => Promise<void> | NonNullable<unknown> | null | undefined | void;

export interface FormConfig<Data extends object = FormData, Internal extends object = Data> extends Omit<
  Own.FormConfig<Data, Internal>,
  'schema' | 'onSubmit'
> {
  /** Called on every submit, and awaited. `data` is `{}` when the form is invalid. */
  onSubmit?: FormSubmitHandler<Data>;
  schema?: FormSchema<NoInfer<Internal>>;
}

/** What `form.subscribe` tells of. */
export interface OnFormUpdateArg<Data extends object = FormData, Internal extends object = Data> extends Omit<
  Own.OnFormUpdateArg<Data, Internal>,
  'isValid'
> {
  /** As `form.isValid`. */
  isValid?: boolean;
}

/** The members that take paths or partial data. */
type Untyped =
  'setFieldValue' | 'setFieldErrors' | 'validateFields' | 'updateFieldValues' | 'reset' | 'setDefaults' | '~shape';

/** A form. Any string is a path. */
export interface FormHook<Data extends object = FormData, Internal extends object = Data>
  extends Omit<Own.FormHook<Data, Internal>, Untyped | 'getFieldDefaultValue'>, Pick<Own.FormHook, Untyped> {
  /** What the form's data, or a field's `defaultValue` prop, has at a path. */
  getFieldDefaultValue<Value = unknown>(path: string): Value | undefined;
  /**
   * Kibana 7's name for `validateFields`. It is optional so that a form of another entry is a `FormHook` too, and `any`
   * so that it can still be called with no check.
   */
  __validateFields?: Loose;
}

export interface UseFieldProps<Value = unknown, Data = FormData, Internal = Value> extends FieldSettings<
  Value,
  Internal
> {
  path: string;
  config?: FieldConfig<Value, Data, Internal>;
  component?: ElementType;
  componentProps?: Record<string, Loose>;
  children?: (field: FieldHook<Value, Internal>) => ReactNode;
  [prop: string]: Loose;
}
