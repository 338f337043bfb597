import { EuiTextArea, type EuiTextAreaProps } from '@elastic/eui';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { useText } from '../use-text';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

export interface TextAreaFieldProps extends PlaceholderProps, WithEuiProps<EuiTextAreaProps> {}

function TextAreaView(props: ViewProps<TextAreaFieldProps>) {
  const text = useText(props, 'textarea');
  const locked = (props.isReadOnly || props.isDisabled) && { isClearable: false };
  return (
    <FieldRow of={props}>
      {(row) => (
        <EuiTextArea {...mergeProps({ ...inputProps(row), ...text, rows: 4 }, props.euiFieldProps)} {...locked} />
      )}
    </FieldRow>
  );
}

/** Text of several lines. Enter starts a new line, and does not submit. */
export const TextAreaField = createWidget<string, TextAreaFieldProps>('TextAreaField', TextAreaView);
