import { EuiCheckboxGroup, type EuiCheckboxGroupProps } from '@elastic/eui';
import { idOfChoice, useMultipleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface CheckBoxGroupFieldProps extends OptionsProps, WithEuiProps<Omit<EuiCheckboxGroupProps, 'options'>> {}

function CheckBoxGroupView(props: ViewProps<CheckBoxGroupFieldProps>) {
  const { choices, selected, toggle } = useMultipleChoice(props, 'checkboxGroup');
  return (
    <FieldRow of={props} naming="group" needsSpinner describesRequired>
      {({ id, disabled, readOnly, compressed, aria }) => {
        const options = choices.map(({ key, label, isDisabled }, index) => ({
          id: idOfChoice(id, index),
          value: key,
          label,
          disabled: isDisabled,
          readOnly,
          'aria-readonly': readOnly,
          'aria-invalid': aria['aria-invalid'],
          'aria-describedby': aria['aria-describedby'],
        }));
        const own = {
          options,
          disabled,
          readOnly,
          compressed,
          idToSelectedMap: Object.fromEntries(
            options.map(({ id }, index) => [id, selected.has(choices[index]!.value)]),
          ),
          onChange: (id: string) => toggle(choices[options.findIndex((option) => option.id === id)]!),
        };
        return <EuiCheckboxGroup {...mergeProps(own, props.euiFieldProps)} />;
      }}
    </FieldRow>
  );
}

/** Any number of a few choices, all in view. */
export const CheckBoxGroupField = createWidget<readonly OptionValue[], CheckBoxGroupFieldProps>(
  'CheckBoxGroupField',
  CheckBoxGroupView,
  () => [],
);
