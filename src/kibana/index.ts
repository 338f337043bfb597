export { joinPath, validateData } from '../core/internal';

export { FIELD_TYPES, VALIDATION_TYPES } from './constants';
export { Form, FormProvider, useForm, useFormContext } from './react/form';
export { useArray, UseArray } from './react/use-array';
export { getUseField, useField, UseField, UseMultiFields } from './react/use-field';
export { FormDataProvider, useFormData } from './react/use-form-data';
export { useFormIsModified } from './react/use-form-is-modified';

export { deserializers, fieldFormatters, serializers } from './helpers/converters';
export { fieldValidators, type ERROR_CODE } from './helpers/field-validators';
export { getFieldValidityAndErrorMessage } from './helpers/field-validity';
export { useAsyncValidationData } from './helpers/use-async-validation-data';
export { useBehaviorSubject } from './helpers/use-behavior-subject';

export {
  ButtonGroupField,
  CardRadioGroupField,
  MultiButtonGroupField,
  MultiSelectField,
  RadioGroupField,
  SelectField,
  SuperSelectField,
} from './widgets/choices';
export { ComboBoxField } from './widgets/combo-box-field';
export { Field } from './widgets/field';
export { FilePickerField } from './widgets/file-picker-field';
export { FormRow, getFormRow } from './widgets/form-row';
export {
  CheckBoxField,
  DatePickerField,
  HiddenField,
  NumericField,
  PasswordField,
  RangeField,
  TextAreaField,
  TextField,
  ToggleField,
} from './widgets/inputs';
export { JsonEditorField, JsonEditorProvider } from './widgets/json-editor-field';

export type {
  ArrayItem,
  FieldHook,
  FieldsMap,
  FieldValidateResponse,
  FormatterFunc,
  FormChange,
  FormData,
  FormError,
  FormOptions,
  FormRule,
  OnUpdateHandler,
  SerializerFunc,
  ValidationError,
  ValidationFunc,
  ValidationFuncArg,
} from '../core';
export type { FormArrayField } from '../react/use-array';
export type {
  FieldConfig,
  FormConfig,
  FormHook,
  FormSchema,
  FormSubmitHandler,
  OnFormUpdateArg,
  UseFieldProps as Props,
  UseFieldProps,
  ValidationCancelablePromise,
  ValidationConfig,
  ValidationResponsePromise,
} from './types';
