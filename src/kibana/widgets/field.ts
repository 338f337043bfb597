import { createPicker } from '../../eui/create-picker';
import type { FIELD_TYPES } from '../constants';
import * as choices from './choices';
import { ComboBoxField } from './combo-box-field';
import * as inputs from './inputs';
import { JsonEditorField } from './json-editor-field';
import type { KibanaWidget } from './row';

const WIDGETS: Record<(typeof FIELD_TYPES)[keyof typeof FIELD_TYPES], KibanaWidget> = {
  text: inputs.TextField,
  textarea: inputs.TextAreaField,
  password: inputs.PasswordField,
  number: inputs.NumericField,
  range: inputs.RangeField,
  toggle: inputs.ToggleField,
  checkbox: inputs.CheckBoxField,
  json: JsonEditorField,
  hidden: inputs.HiddenField,
  comboBox: ComboBoxField,
  select: choices.SelectField,
  superSelect: choices.SuperSelectField,
  multiSelect: choices.MultiSelectField,
  radioGroup: choices.RadioGroupField,
  buttonGroup: choices.ButtonGroupField,
  multiButtonGroup: choices.MultiButtonGroupField,
  datePicker: inputs.DatePickerField,
};

/** Draws the widget that the config's `type` names, or a text field for a type that it does not know. */
export const Field = createPicker('Field', (type = 'text') =>
  Object.hasOwn(WIDGETS, type) ? WIDGETS[type as keyof typeof WIDGETS] : WIDGETS.text,
) as unknown as KibanaWidget;
