// What the other layers may use of the core. None of it is a promise to users.
export { clone } from './data/clone';
export { isAlike, isEqual } from './data/equality';
export { INTERNAL, internalOf } from './data/link';
export { appendKey, isIndex, joinPath, parsePath } from './data/path';
export {
  andThen,
  getOwn,
  isBlankText,
  isPlainObject,
  isPromise,
  isRecord,
  pick,
  setOwn,
  toArray,
  toPlain,
} from './data/plain-data';
export { FormEdits } from './drafts/form-edits';
export { Keeper } from './drafts/keeper';
export { IS_SECRET, secretPlaces, type SecretTest } from './drafts/secrets';
export { Shelf, type DraftStorage } from './drafts/shelf';
export { checkFor, typeCheckFor } from './field-types';
export { checkBoolean } from './field-types/boolean';
export { checkChoice, checkChoices, comboBoxCheck, holdsOne } from './field-types/choice';
export { colorCheck, NOT_A_COLOR, parseColor } from './field-types/color';
export {
  DATE_MESSAGES,
  dateCheck,
  hasTime,
  placeDate,
  readDate,
  zoneOf,
  type DateSettings,
  type FieldDate,
  type FieldDateProblem,
} from './field-types/date';
export { unavailable, wallOf } from './field-types/date-limits';
export { readDateMath } from './field-types/date-math';
export { dateRangeCheck } from './field-types/date-range';
export { dualRangeCheck, limitsOfDualRange } from './field-types/dual-range';
export { END_MESSAGES, ENDS, isBlankEnd, type End } from './field-types/ends';
export { checkFiles } from './field-types/file';
export { findJsonError } from './field-types/find-json-error';
export { jsonCheck } from './field-types/json';
export { blankKeyError, duplicateKeyError } from './field-types/key-errors';
export { checkKeyValue } from './field-types/key-value';
export { notANumber, numberCheck, numberOf } from './field-types/number';
export {
  instantOfObject,
  MINUTE,
  parseDate,
  startOfDay,
  type DateProblem,
  type MonthFinder,
  type WrittenDate,
} from './field-types/parse-date';
export { toPlainText } from './field-types/plain-text';
export { limitsOfRange, rangeCheck } from './field-types/range';
export { keptSecret } from './field-types/secret';
export { checkText } from './field-types/text';
export { timeRangeCheck } from './field-types/time-range';
export { instantAt, wallAt, type TimeZone } from './field-types/time-zone';
export { unlessSerialized, type Check, type TypeCheck } from './field-types/type-check';
export { findUnit, splitAmount, unitCheck, unitsOf, unknownUnit } from './field-types/unit';
export { foreseeShown } from './form/condition';
export { Declaration } from './form/declaration';
export { FieldHandle } from './form/field-handle';
export type { Host } from './form/host';
export { listOperations } from './form/list-operations';
export { Store } from './form/store';
export { getFieldValidityAndErrorMessage, visibleErrors } from './form/visible-errors';
export { History } from './history/history';
export { extendError, isBlocking, translate, withOwnMessage } from './rules/error';
export { contentOf, normalizeRule, ruleIdentity, type NormalRule } from './rules/rule';
export type { Face, RuleCall } from './rules/rule-call';
export type { Judge } from './rules/form-rules';
export { judgeData, keysOfIssue, type Finding } from './rules/form-schema';
export { declaredRules } from './rules/rules-of';
export type { Runner, RunOptions } from './rules/runner';
export { Validation } from './rules/validation';
export { validateOnOf, Validities } from './rules/validities';
export { Validity, type Source } from './rules/validity';
export { Binder } from './schema/binder';
export { bindingAt, type Binding } from './schema/binding';
export {
  addKey,
  chooseBranch,
  isAbsent,
  isSet,
  keysOfGroup,
  offersOf,
  putData,
  renameKey,
  unset,
  type Offer,
} from './schema/edits';
export { isMisfit, mendedFor } from './schema/fit';
export { group, map, rows, section, tuple, variant } from './schema/nodes';
export { jsonTypeOf, resolveEntry, typeOfBranch } from './schema/shape';
export { anyValue, asMany, oneOrMany } from './schema/unions';
export { byValue, NULL, nullable, optional, union } from './schema/wrappers';
export { rowCountTest } from './schema/row-count';
export { validateData } from './schema/validate-data';
export type { Job } from './signals/batch';
export { Reader, Signal } from './signals/signal';
export { Cell, Derived, SignalSet } from './signals/state';
export { configOf, type Control, type ControlProps } from './tree/control';
export { Field, type Entered } from './tree/field';
export { List, type Row } from './tree/list';
export type { TreeNode } from './tree/node';
export { declare, resolve, tryResolve } from './tree/resolve';
export { baselineAt, startAt, writtenAt } from './tree/start';
export type { OnSerializerError, RowMatcher } from './tree/tree';
export { CONFIG_KEYS, warn } from './tree/warnings';
export type { ArrayItem, RowOperations } from './types/array';
export { FIELD_TYPES, VALIDATION_TYPES } from './types/constants';
export type {
  AnyFieldConfig,
  Content,
  FieldConfig,
  FieldHook,
  FieldValidateResponse,
  SerializerFunc,
} from './types/field';
export type {
  ErrorMessages,
  FormConfig,
  FormData,
  FormError,
  FormHook,
  FormOptions,
  FormRule,
  HasShape,
  SubmitEvent,
} from './types/form';
export type { Loose } from './types/loose';
export type { CheckedPath, DeepPartial, PathTo, ValueAt } from './types/path';
export type { Rule, ValidationError, ValidationFunc, ValidationFuncArg, ValidationResult } from './types/rule';
export type { Described, JsonType, SchemaEntries, SchemaEntry, Traits, UnionBranch } from './types/schema';
export { apply } from './values/apply';
export { UnsavedEdits } from './unsaved/unsaved-edits';
export { isModified } from './values/changes';
export { foresee, foreseeAll } from './values/foresee';
export { arrangeRows } from './values/merge-rows';
export type { Operation } from './values/operation';
export { isUnedited, outputOf, serialize } from './values/output';
export { readValue } from './values/read';
export type { Cause, Observer, Values } from './values/values';
export { Watcher } from './values/watcher';
export { format } from './values/write';
