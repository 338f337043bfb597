import { EuiCheckbox, type EuiCheckboxProps } from '@elastic/eui';
import { checkBoolean } from '../../core/internal';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import { useFieldType } from '../use-field-type';
import type { ViewProps, WithEuiProps } from '../widget-props';

function CheckBoxView(props: ViewProps<WithEuiProps<EuiCheckboxProps>>) {
  const { field, euiFieldProps } = props;
  useFieldType(props, 'checkbox', checkBoolean);
  return (
    <FieldRow of={props} naming="inline" needsSpinner>
      {({ id, label, disabled, readOnly, aria }) => {
        const state = { id, label, disabled, readOnly, 'aria-readonly': readOnly, ...aria };
        const own = { ...state, checked: field.value === true, onChange: field.onChange };
        return <EuiCheckbox {...mergeProps(own, euiFieldProps)} />;
      }}
    </FieldRow>
  );
}

/** One box to tick, as for a confirmation. */
export const CheckBoxField = createWidget<boolean, WithEuiProps<EuiCheckboxProps>>(
  'CheckBoxField',
  CheckBoxView,
  () => false,
);
