export { getFieldValidityAndErrorMessage, joinPath, validateData } from '../core/internal';
export { FormProvider } from '../react/form-provider';
export { useArray, UseArray } from '../react/use-array';
export { useField } from '../react/use-field';
export { FormDataProvider } from '../react/use-form-data';
export { useFormIsModified } from '../react/use-form-is-modified';

export { FIELD_TYPES, VALIDATION_TYPES } from './constants';
export { deserializers, fieldFormatters, serializers } from './converters';
export { Field, FormRow, getFormRow } from './field';
export { fieldValidators, type ERROR_CODE } from './field-validators';
export { Form, useForm } from './form';
export { getUseField, UseField, useFormContext, useFormData, UseMultiFields } from './loosely-typed';
export { useBehaviorSubject } from './use-behavior-subject';
export {
  ButtonGroupField,
  CardRadioGroupField,
  ComboBoxField,
  MultiButtonGroupField,
  MultiSelectField,
  RadioGroupField,
  SelectField,
  SuperSelectField,
} from './widgets/choices';
export { DatePickerField } from './widgets/date-picker-field';
export { FilePickerField } from './widgets/file-picker-field';
export {
  CheckBoxField,
  HiddenField,
  JsonEditorField,
  NumericField,
  PasswordField,
  RangeField,
  TextAreaField,
  TextField,
  ToggleField,
} from './widgets/inputs';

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
  FormSubmitHandler,
  OnFormUpdateArg,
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
  UseFieldProps as Props,
  UseFieldProps,
  ValidationConfig,
} from './types';
