import type { ComponentType } from 'react';
import { createFormRow, type FormRowProps } from '../eui/create-form-row';
import { createPicker } from '../eui/create-picker';
import type { FIELD_TYPES } from './constants';
import type { KibanaWidget } from './widgets/adapt';
import * as choices from './widgets/choices';
import { DatePickerField } from './widgets/date-picker-field';
import * as inputs from './widgets/inputs';

const WIDGETS: Record<(typeof FIELD_TYPES)[keyof typeof FIELD_TYPES], KibanaWidget> = {
  text: inputs.TextField,
  textarea: inputs.TextAreaField,
  password: inputs.PasswordField,
  number: inputs.NumericField,
  range: inputs.RangeField,
  toggle: inputs.ToggleField,
  checkbox: inputs.CheckBoxField,
  json: inputs.JsonEditorField,
  hidden: inputs.HiddenField,
  comboBox: choices.ComboBoxField,
  select: choices.SelectField,
  superSelect: choices.SuperSelectField,
  multiSelect: choices.MultiSelectField,
  radioGroup: choices.RadioGroupField,
  buttonGroup: choices.ButtonGroupField,
  multiButtonGroup: choices.MultiButtonGroupField,
  datePicker: DatePickerField,
};

/** Draws the widget that the config's `type` names, or a text field for a type that it does not know. */
export const Field = createPicker('Field', (type = 'text') =>
  Object.hasOwn(WIDGETS, type) ? WIDGETS[type as keyof typeof WIDGETS] : WIDGETS.text,
) as KibanaWidget;

const made = createFormRow(Field);

/** A title and a description beside a field, or beside any children. */
export const FormRow: ComponentType<FormRowProps> = made.FormRow;

/** Makes a `FormRow` with some of its props already set. */
export const getFormRow: (preset: FormRowProps) => ComponentType<FormRowProps> = made.getFormRow;
