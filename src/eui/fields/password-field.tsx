import { EuiFieldPassword, type EuiFieldPasswordProps } from '@elastic/eui';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { useSecretText } from '../use-secret-text';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

export interface PasswordFieldProps extends PlaceholderProps, WithEuiProps<EuiFieldPasswordProps> {}

function PasswordView(props: ViewProps<PasswordFieldProps>) {
  const text = useSecretText(props, 'password');
  return (
    <FieldRow of={props}>
      {(row) => <EuiFieldPassword type="dual" {...mergeProps({ ...inputProps(row), ...text }, props.euiFieldProps)} />}
    </FieldRow>
  );
}

/** A secret, hidden until someone reveals it. */
export const PasswordField = createWidget<string, PasswordFieldProps>('PasswordField', PasswordView);
