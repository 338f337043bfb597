import { EuiTextArea, type EuiTextAreaProps } from '@elastic/eui';
import { textOf } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import type { WithEuiProps } from '../widget-props';

/** Text of several lines. Enter starts a new line, and does not submit. */
export const TextAreaField = createWidget<string, WithEuiProps<EuiTextAreaProps>>('TextAreaField', (props) => (
  <FieldRow of={props}>
    {(row) => {
      const own = { ...inputProps(row, props), rows: 4, value: textOf(props.field), onChange: props.field.onChange };
      return <EuiTextArea {...mergeProps(own, props.euiFieldProps)} />;
    }}
  </FieldRow>
));
