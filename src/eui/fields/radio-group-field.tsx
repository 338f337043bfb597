import { EuiRadioGroup, type EuiRadioGroupProps } from '@elastic/eui';
import { idOfChoice, useSingleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface RadioGroupFieldProps extends OptionsProps, WithEuiProps<Omit<EuiRadioGroupProps, 'options'>> {}

function RadioGroupView(props: ViewProps<RadioGroupFieldProps>) {
  const { choices, selected, select } = useSingleChoice(props, 'radioGroup');
  return (
    <FieldRow of={props} naming="radiogroup" needsSpinner>
      {({ id, disabled, readOnly, compressed }) => {
        const own = {
          disabled,
          readOnly,
          compressed,
          options: choices.map(({ key, label, isDisabled }, index) => ({
            id: idOfChoice(id, index),
            value: key,
            label,
            disabled: isDisabled,
          })),
          idSelected: selected && idOfChoice(id, choices.indexOf(selected)),
          onChange: (_id: string, key = '') => select(key),
        };
        return <EuiRadioGroup name={id} {...mergeProps(own, props.euiFieldProps)} />;
      }}
    </FieldRow>
  );
}

/** One of a few choices, all in view. */
export const RadioGroupField = createWidget<OptionValue, RadioGroupFieldProps>('RadioGroupField', RadioGroupView);
