export { FIELD_TYPES, VALIDATION_TYPES } from './types/constants';
export { joinPath } from './data/path';
export { group, map, rows, section, tuple, variant } from './schema/nodes';
export { anyValue, oneOrMany } from './schema/unions';
export { byValue, nullable, optional, union } from './schema/wrappers';
export { createForm } from './schema/create-form';
export type { DataLimits } from './schema/limits';
export { validateData, type ValidateDataOptions, type ValidateDataResult } from './schema/validate-data';
export type { ArrayItem } from './types/array';
export type {
  FieldConfig,
  FieldHook,
  FieldsMap,
  FieldValidateResponse,
  FormatterFunc,
  SerializerFunc,
  ShowIf,
} from './types/field';
export type {
  FormChange,
  FormConfig,
  FormData,
  FormError,
  FormHook,
  FormOptions,
  FormRule,
  FormSchema,
  FormSubmitHandler,
  OnFormUpdateArg,
  OnUpdateHandler,
} from './types/form';
export type { ValueAt } from './types/path';
export type { Rule, ValidationConfig, ValidationError, ValidationFunc, ValidationFuncArg } from './types/rule';
export type { InferData, SchemaEntries, SchemaEntry, SchemaNode, UnionBranch } from './types/schema';
