export {
  anyValue,
  byValue,
  FIELD_TYPES,
  getFieldValidityAndErrorMessage,
  group,
  joinPath,
  map,
  nullable,
  oneOrMany,
  optional,
  rows,
  section,
  tuple,
  union,
  validateData,
  VALIDATION_TYPES,
  variant,
} from '../core/internal';
export type * from '../core';
export type { DraftStorage } from '../core/internal';
export { useFormDraft, type FormDraft, type FormDraftOptions } from './drafts/use-form-draft';
export { useFormHistory, type FormHistory, type FormHistoryOptions } from './history/use-form-history';
export { useLeaveGuard, type LeaveGuard } from './use-leave-guard';
export type { UseFieldOptions, UseFieldProps } from './field-props';
export { Form, type FormProps } from './form-element/form';
export { useFormContext } from './form-context';
export { FormDataProvider } from './form-data-provider';
export { FormProvider } from './form-provider';
export { useRecordForm, type RecordFormConfig } from './record/use-record-form';
export { Revealable, type RevealableProps } from './reveal/revealable';
export { useArray, UseArray, type FormArrayField, type UseArrayOptions, type UseArrayProps } from './use-array';
export { getUseField, useField, UseField } from './use-field';
export { useFieldValue } from './use-field-value';
export { useForm } from './use-form';
export { useFormData } from './use-form-data';
export { useFormIsModified } from './use-form-is-modified';
export { UseMultiFields } from './use-multi-fields';
