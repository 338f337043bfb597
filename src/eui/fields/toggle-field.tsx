import { EuiSwitch, type EuiSwitchProps } from '@elastic/eui';
import { checkBoolean } from '../../core/internal';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import { useFieldType } from '../use-field-type';
import type { ViewProps, WithEuiProps } from '../widget-props';

function ToggleView(props: ViewProps<WithEuiProps<EuiSwitchProps>>) {
  const { field, euiFieldProps } = props;
  useFieldType(props, 'toggle', checkBoolean);
  return (
    <FieldRow of={props} naming="inline" needsSpinner>
      {({ id, label, disabled, readOnly, compressed, aria: { 'aria-label': name, ...aria } }) => {
        const naming = label ? { label } : { label: name, showLabel: !!euiFieldProps?.label };
        const state = { id, disabled, readOnly, compressed, 'aria-readonly': readOnly, ...aria };
        // EUI's build for tests gives everything the same id, so the switch would be named by some other element.
        const labelProps = { id: `${id}-label` };
        const own = { ...state, ...naming, labelProps, checked: field.value === true, onChange: field.onChange };
        return <EuiSwitch {...mergeProps(own, euiFieldProps)} />;
      }}
    </FieldRow>
  );
}

/** A switch for a setting that is on or off. */
export const ToggleField = createWidget<boolean, WithEuiProps<EuiSwitchProps>>('ToggleField', ToggleView, () => false);
