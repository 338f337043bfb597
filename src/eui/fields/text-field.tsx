import { EuiFieldText, type EuiFieldTextProps } from '@elastic/eui';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import type { Replacing } from '../unworkable-props';
import { useText } from '../use-text';
import type { PlaceholderProps, WithEuiProps } from '../widget-props';

interface Unworkable {
  /** @deprecated It holds text. Use `NumberField`. */
  min?: number | string;
  /** @deprecated It holds text. Use `NumberField`. */
  max?: number | string;
  /** @deprecated It holds text. Use `NumberField`. */
  step?: number | string;
}

export interface TextFieldProps extends PlaceholderProps, WithEuiProps<Replacing<EuiFieldTextProps, Unworkable>> {}

/** One line of text. */
export const TextField = createWidget<string, TextFieldProps>('TextField', function TextView(props) {
  const text = useText(props, 'text');
  return (
    <FieldRow of={props}>
      {(row) => <EuiFieldText {...mergeProps({ ...inputProps(row), ...text }, props.euiFieldProps)} />}
    </FieldRow>
  );
});
