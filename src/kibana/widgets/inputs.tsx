import {
  EuiCheckbox,
  EuiDatePicker,
  EuiFieldNumber,
  EuiFieldPassword,
  EuiFieldText,
  EuiRange,
  EuiSwitch,
  EuiTextArea,
  type EuiRangeProps,
} from '@elastic/eui';
import { useId } from 'react';
import { isInvalid, Row, widget, type WidgetProps } from './row';

const textProps = ({ field }: WidgetProps) => ({
  value: field.value ?? '',
  onChange: field.onChange,
  isInvalid: isInvalid(field),
  fullWidth: true,
  'data-test-subj': 'input',
});

const switchProps = ({ field }: WidgetProps) => ({
  label: field.label,
  checked: !!field.value,
  onChange: field.onChange,
  'data-test-subj': 'input',
});

export const TextField = /* @__PURE__ */ widget('TextField', (props) => (
  <Row of={props} labelAppend={props.field.labelAppend}>
    <EuiFieldText {...textProps(props)} isLoading={props.field.isValidating} {...props.euiFieldProps} />
  </Row>
));

export const TextAreaField = /* @__PURE__ */ widget('TextAreaField', (props) => (
  <Row of={props}>
    <EuiTextArea {...textProps(props)} {...props.euiFieldProps} />
  </Row>
));

export const PasswordField = /* @__PURE__ */ widget('PasswordField', (props) => (
  <Row of={props}>
    <EuiFieldPassword {...textProps(props)} {...props.euiFieldProps} />
  </Row>
));

/** Holds the text as typed, unless a formatter converts it. */
export const NumericField = /* @__PURE__ */ widget('NumericField', (props) => (
  <Row of={props}>
    <EuiFieldNumber {...textProps(props)} isLoading={props.field.isValidating} {...props.euiFieldProps} />
  </Row>
));

/** Runs from 0 to 10, unless `euiFieldProps` says otherwise. Holds text, unless a formatter converts it. */
export const RangeField = /* @__PURE__ */ widget('RangeField', (props) => {
  const { field } = props;
  // A click on a tick may land on the label inside its button.
  const onChange: EuiRangeProps['onChange'] = ({ target, currentTarget }) =>
    field.setValue((target as HTMLInputElement).value ?? currentTarget.value);
  const own = { value: field.value ?? '', onChange, min: 0, max: 10, showRange: true, showInput: true };
  return (
    <Row of={props}>
      <EuiRange {...own} fullWidth data-test-subj="range" {...props.euiFieldProps} />
    </Row>
  );
});

export const ToggleField = /* @__PURE__ */ widget('ToggleField', (props) => (
  <Row of={props} label={undefined}>
    <EuiSwitch {...switchProps(props)} {...props.euiFieldProps} />
  </Row>
));

export const CheckBoxField = /* @__PURE__ */ widget('CheckBoxField', function CheckBoxView(props) {
  const id = useId();
  return (
    <Row of={props} label={undefined}>
      <EuiCheckbox id={id} {...switchProps(props)} {...props.euiFieldProps} />
    </Row>
  );
});

/** Holds a Moment, or null once it is cleared. */
export const DatePickerField = /* @__PURE__ */ widget('DatePickerField', (props) => {
  const { field } = props;
  const own = { selected: field.value || null, onChange: (date: unknown) => field.setValue(date) };
  return (
    <Row of={props}>
      <EuiDatePicker {...own} fullWidth data-test-subj="input" {...props.euiFieldProps} />
    </Row>
  );
});

/** Keeps a value in the form, and draws nothing. */
export const HiddenField = /* @__PURE__ */ widget('HiddenField', () => null);
