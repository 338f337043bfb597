import { EuiFieldText, type EuiFieldTextProps } from '@elastic/eui';
import { textOf } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import type { WithEuiProps } from '../widget-props';

/** One line of text. */
export const TextField = createWidget<string, WithEuiProps<EuiFieldTextProps>>('TextField', (props) => {
  const { field, euiFieldProps } = props;
  return (
    <FieldRow of={props}>
      {(row) => (
        <EuiFieldText
          {...mergeProps({ ...inputProps(row, props), value: textOf(field), onChange: field.onChange }, euiFieldProps)}
        />
      )}
    </FieldRow>
  );
});
