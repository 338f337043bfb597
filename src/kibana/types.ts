import type { ElementType, ReactNode } from 'react';
import type * as Own from '../core';
import type { FieldHook, FormData, ValidationFunc } from '../core';
import type { Loose } from '../core/internal';
import type { FieldSettings } from '../react/field-props';

export type { FieldHook, ValidationError, ValidationFuncArg } from '../core';

/** A validator with settings. */
export interface ValidationConfig<
  Data extends object = FormData,
  Code extends string = string,
  Value = unknown,
> extends Own.ValidationConfig<Data, Code, Value> {
  /** Has no effect: a promise is recognized when it is returned. */
  isAsync?: boolean;
}

type Rules<Value> = readonly (ValidationConfig<Loose, string, Value> | ValidationFunc<Loose, string, Value>)[];

/** How a field behaves. `Value` is its type in the data, and `Internal` the type that the field holds. */
export interface FieldConfig<Value = unknown, Data extends object = FormData, Internal = Value> extends Omit<
  Own.FieldConfig<Value, Data, Internal>,
  'validations' | 'validation'
> {
  validations?: Rules<Internal>;
  validation?: Rules<Internal>;
}

/** Field configs, nested like the data or keyed by path. */
export type FormSchema<Data extends object = FormData> = {
  [Key in keyof Data]?: FieldConfig<Loose, Loose> | FormSchema;
} & { [path: string]: FieldConfig<Loose, Loose> | FormSchema | undefined };

export interface FormConfig<Data extends object = FormData, Internal extends object = Data> extends Omit<
  Own.FormConfig<Data, Internal>,
  'schema'
> {
  schema?: FormSchema<NoInfer<Internal>>;
}

type ByPath = 'setFieldValue' | 'setFieldErrors' | 'validateFields' | '~shape';

/** A form. Any string is a path. */
export interface FormHook<Data extends object = FormData, Internal extends object = Data>
  extends Omit<Own.FormHook<Data, Internal>, ByPath | 'getFieldDefaultValue'>, Pick<Own.FormHook, ByPath> {
  getFieldDefaultValue<Value = unknown>(path: string): Value | undefined;
}

export interface UseFieldProps<Value = unknown, Data extends object = FormData, Internal = Value> extends FieldSettings<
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
