import { EuiFieldPassword, type EuiFieldPasswordProps } from '@elastic/eui';
import { createWidget } from '../create-widget';
import { markAsSecret } from '../entered';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { useText } from '../use-text';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

export interface PasswordFieldProps extends PlaceholderProps, WithEuiProps<EuiFieldPasswordProps> {}

function PasswordView(props: ViewProps<PasswordFieldProps>) {
  const text = useText(props, 'password');
  markAsSecret(props.field);
  return (
    <FieldRow of={props}>
      {(row) => <EuiFieldPassword type="dual" {...mergeProps({ ...inputProps(row), ...text }, props.euiFieldProps)} />}
    </FieldRow>
  );
}

/** A secret, hidden until someone reveals it. */
export const PasswordField = createWidget<string, PasswordFieldProps>('PasswordField', PasswordView);
