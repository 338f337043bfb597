import { EuiSelect, type EuiSelectProps } from '@elastic/eui';
import type { ChangeEvent } from 'react';
import { isEmpty, useSingleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { controlOf } from '../entered';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { ReadOnlyValue } from '../read-only-value';
import type { Replacing } from '../unworkable-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

interface Unworkable {
  /** @deprecated It holds one value. Use `MultiSelectField`. */
  multiple?: boolean;
}

export interface SelectFieldProps
  extends OptionsProps, WithEuiProps<Replacing<Omit<EuiSelectProps, 'options'>, Unworkable>> {
  /** The words of the empty choice. */
  placeholder?: string;
}

function SelectView(props: ViewProps<SelectFieldProps>) {
  const { field } = props;
  const { hasNoInitialSelection, ...euiFieldProps } = props.euiFieldProps ?? {};
  const { choices, selected, select } = useSingleChoice(props, 'select');
  const options = choices.map(({ key, label, isDisabled }) => ({ value: key, text: label, disabled: isDisabled }));
  const onChange = (event: ChangeEvent<HTMLSelectElement>) => select(event.target.value);
  return (
    <FieldRow of={props}>
      {(row) => {
        if (row.readOnly) return <ReadOnlyValue row={row} lines={selected ? [selected.label] : []} />;
        const { placeholder, ...state } = inputProps(row);
        // With no empty choice, a browser would show the first one though the data does not hold it.
        const canBeEmpty =
          !selected || (!row.isRequired && !hasNoInitialSelection && isEmpty(controlOf(field)?.baseline));
        const empty = {
          value: '',
          text: placeholder ?? '',
          disabled: hasNoInitialSelection,
          hidden: hasNoInitialSelection,
        };
        const own = {
          ...state,
          options: canBeEmpty && !choices.some(({ key }) => key === '') ? [empty, ...options] : options,
          value: selected?.key ?? '',
          onChange,
        };
        return <EuiSelect {...mergeProps(own, euiFieldProps)} multiple={false} />;
      }}
    </FieldRow>
  );
}

/** One choice from a native drop-down list. It never shows a choice that the data does not hold. */
export const SelectField = createWidget<OptionValue, SelectFieldProps>('SelectField', SelectView);
