import { EuiSwitch, type EuiSwitchProps } from '@elastic/eui';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import type { WithEuiProps } from '../widget-props';

/** A switch for a setting that is on or off. */
export const ToggleField = createWidget<boolean, WithEuiProps<EuiSwitchProps>>(
  'ToggleField',
  (props) => (
    <FieldRow of={props} naming="inline" needsSpinner>
      {({ id, label, disabled, aria }) => {
        const { field, euiFieldProps } = props;
        const { 'aria-label': name, ...state } = aria;
        const naming = label ? { label } : { label: name, showLabel: !!euiFieldProps?.label };
        const own = { id, disabled, ...state, ...naming, checked: field.value === true, onChange: field.onChange };
        return <EuiSwitch {...mergeProps(own, euiFieldProps)} />;
      }}
    </FieldRow>
  ),
  () => false,
);
