import { EuiSuperSelect, EuiText, type EuiSuperSelectProps } from '@elastic/eui';
import type { ReactNode } from 'react';
import { singleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface SuperSelectFieldProps
  extends OptionsProps<{ description?: ReactNode }>, WithEuiProps<Omit<EuiSuperSelectProps, 'options'>> {}

function SuperSelectView(props: ViewProps<SuperSelectFieldProps>) {
  const { choices, selected, select } = singleChoice(props.field, props.options);
  const options = choices.map(({ key, label, description, isDisabled }) => ({
    value: key,
    inputDisplay: label,
    disabled: isDisabled,
    dropdownDisplay: description ? (
      <>
        <strong>{label}</strong>
        <EuiText size="s" color="subdued" component="span" style={{ display: 'block' }}>
          {description}
        </EuiText>
      </>
    ) : undefined,
  }));
  return (
    <FieldRow of={props} describesRequired>
      {(row) => {
        const own = { ...inputProps(row, props), options, valueOfSelected: selected?.key, onChange: select };
        return <EuiSuperSelect {...mergeProps(own, props.euiFieldProps)} />;
      }}
    </FieldRow>
  );
}

/** One choice from a drop-down list whose options may have a `description`. */
export const SuperSelectField = createWidget<OptionValue, SuperSelectFieldProps>('SuperSelectField', SuperSelectView);
