import { EuiSelect, type EuiSelectProps } from '@elastic/eui';
import type { ChangeEvent } from 'react';
import { isEmpty, singleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { controlOf } from '../draft';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface SelectFieldProps extends OptionsProps, WithEuiProps<Omit<EuiSelectProps, 'options'>> {
  /** The words of the empty choice. */
  placeholder?: string;
}

function SelectView(props: ViewProps<SelectFieldProps>) {
  const { field, placeholder = '' } = props;
  const { choices, selected, select } = singleChoice(field, props.options);
  const options = choices.map(({ key, label, isDisabled }) => ({ value: key, text: label, disabled: isDisabled }));
  const onChange = (event: ChangeEvent<HTMLSelectElement>) => select(event.target.value);
  return (
    <FieldRow of={props}>
      {(row) => {
        // With no empty choice, a browser would show the first one though the data does not hold it.
        const canBeEmpty = !selected || (!row.isRequired && isEmpty(controlOf(field)?.baseline));
        const empty = canBeEmpty && !choices.some(({ key }) => key === '') ? [{ value: '', text: placeholder }] : [];
        const own = {
          ...inputProps(row, props),
          options: [...empty, ...options],
          value: selected?.key ?? '',
          onChange,
        };
        return <EuiSelect {...mergeProps(own, props.euiFieldProps)} />;
      }}
    </FieldRow>
  );
}

/** One choice from a native drop-down list. It never shows a choice that the data does not hold. */
export const SelectField = createWidget<OptionValue, SelectFieldProps>('SelectField', SelectView);
