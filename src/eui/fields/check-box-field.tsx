import { EuiCheckbox, type EuiCheckboxProps } from '@elastic/eui';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import type { WithEuiProps } from '../widget-props';

/** One box to tick, as for a confirmation. */
export const CheckBoxField = createWidget<boolean, WithEuiProps<EuiCheckboxProps>>(
  'CheckBoxField',
  (props) => (
    <FieldRow of={props} naming="inline" needsSpinner>
      {({ id, label, disabled, aria }) => {
        const own = {
          id,
          label,
          disabled,
          ...aria,
          checked: props.field.value === true,
          onChange: props.field.onChange,
        };
        return <EuiCheckbox {...mergeProps(own, props.euiFieldProps)} />;
      }}
    </FieldRow>
  ),
  () => false,
);
