import type { FIELD_TYPES } from '../core/internal';
import { createPicker } from './create-picker';
import { ButtonGroupField, MultiButtonGroupField } from './fields/button-group-field';
import { CardRadioGroupField } from './fields/card-radio-group-field';
import { CheckBoxField } from './fields/check-box-field';
import { CheckBoxGroupField } from './fields/check-box-group-field';
import { CodeEditorField } from './fields/code-editor-field';
import { ColorPickerField } from './fields/color-picker-field';
import { ComboBoxField } from './fields/combo-box-field';
import { DatePickerField } from './fields/date-picker-field';
import { DateRangeField } from './fields/date-range-field';
import { DualRangeField } from './fields/dual-range-field';
import { FilePickerField } from './fields/file-picker-field';
import { HiddenField } from './fields/hidden-field';
import { JsonEditorField } from './fields/json-editor-field';
import { KeyValueField } from './fields/key-value-field';
import { MultiSelectField } from './fields/multi-select-field';
import { NumberField } from './fields/number-field';
import { PasswordField } from './fields/password-field';
import { RadioGroupField } from './fields/radio-group-field';
import { RangeField } from './fields/range-field';
import { SecretField } from './fields/secret-field';
import { SelectField } from './fields/select-field';
import { SuperSelectField } from './fields/super-select-field';
import { TextAreaField } from './fields/text-area-field';
import { TextField } from './fields/text-field';
import { TimeRangeField } from './fields/time-range-field';
import { ToggleField } from './fields/toggle-field';
import { UnitField } from './fields/unit-field';

const WIDGETS = {
  text: TextField,
  textarea: TextAreaField,
  password: PasswordField,
  secret: SecretField,
  number: NumberField,
  unit: UnitField,
  range: RangeField,
  dualRange: DualRangeField,
  toggle: ToggleField,
  checkbox: CheckBoxField,
  checkboxGroup: CheckBoxGroupField,
  comboBox: ComboBoxField,
  select: SelectField,
  superSelect: SuperSelectField,
  multiSelect: MultiSelectField,
  radioGroup: RadioGroupField,
  cardRadioGroup: CardRadioGroupField,
  buttonGroup: ButtonGroupField,
  multiButtonGroup: MultiButtonGroupField,
  datePicker: DatePickerField,
  dateRange: DateRangeField,
  timeRange: TimeRangeField,
  color: ColorPickerField,
  file: FilePickerField,
  json: JsonEditorField,
  code: CodeEditorField,
  keyValue: KeyValueField,
  hidden: HiddenField,
} satisfies Record<(typeof FIELD_TYPES)[keyof typeof FIELD_TYPES], unknown>;

function widgetFor(type = 'text'): object {
  if (Object.hasOwn(WIDGETS, type)) return WIDGETS[type as keyof typeof WIDGETS];
  throw new Error(`Field has no widget for the type "${type}". Use one of: ${Object.keys(WIDGETS).join(', ')}.`);
}

/** Draws the widget that the config's `type` names. It brings every widget into a bundle, so name one where size matters. */
export const Field = createPicker('Field', widgetFor);
