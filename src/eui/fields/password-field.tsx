import { EuiFieldPassword, type EuiFieldPasswordProps } from '@elastic/eui';
import { textOf } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import type { WithEuiProps } from '../widget-props';

/** A secret, hidden until someone reveals it. */
export const PasswordField = createWidget<string, WithEuiProps<EuiFieldPasswordProps>>('PasswordField', (props) => (
  <FieldRow of={props}>
    {(row) => {
      const own = { ...inputProps(row, props), value: textOf(props.field), onChange: props.field.onChange };
      return <EuiFieldPassword type="dual" {...mergeProps(own, props.euiFieldProps)} />;
    }}
  </FieldRow>
));
