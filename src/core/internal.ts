// What the other layers may use of the core. None of it is a promise to users.
export { isModified } from './changes';
export { FIELD_TYPES, VALIDATION_TYPES } from './constants';
export { configOf, type Control, type ControlProps } from './control';
export { CONFIG_KEYS } from './development';
export { Field, type Draft } from './field';
export { getFieldValidityAndErrorMessage, visibleErrors } from './field-hook';
export type { Dialect, Host } from './host';
export { INTERNAL, internalOf } from './link';
export { List } from './list';
export { join, leave, setProps } from './membership';
export { readValue } from './output';
export { joinPath } from './path';
export { getOwn, isBlankText, isEqual, isPlainObject, isPromise, pick, toArray } from './plain-data';
export { declare, tryResolve } from './resolve';
export { rowCountTest } from './row-count';
export { rowOperations } from './row-operations';
export { andThen, extendError, isBlocking, normalizeRule, withOwnMessage } from './rule';
export type { RuleCall } from './rule-call';
export { Binder } from './schema/binder';
export type { Binding } from './schema/binding';
export { group, map, rows, section, variant } from './schema/nodes';
export { Store } from './store';
export type { TreeNode } from './tree';
export type { ArrayItem, RowOperations } from './types/array';
export type {
  AnyFieldConfig,
  Content,
  FieldConfig,
  FieldHook,
  FieldValidateResponse,
  SerializerFunc,
} from './types/field';
export type { FormConfig, FormData, FormError, FormHook, HasShape, SubmitEvent } from './types/form';
export type { Loose } from './types/loose';
export type { PathTo, ValueAt } from './types/path';
export type { Rule, ValidationError, ValidationFunc, ValidationFuncArg, ValidationResult } from './types/rule';
export type { SchemaEntry } from './types/schema';
export { validateAll } from './validate';
export { validateData } from './validate-data';
export { Watcher } from './watcher';
