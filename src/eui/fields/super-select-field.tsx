import { EuiSuperSelect, EuiText, type EuiSuperSelectProps } from '@elastic/eui';
import type { ReactNode } from 'react';
import { useSingleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { ReadOnlyValue } from '../read-only-value';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

export interface SuperSelectFieldProps
  extends
    PlaceholderProps,
    OptionsProps<{ description?: ReactNode }>,
    WithEuiProps<Omit<EuiSuperSelectProps, 'options'>> {}

function SuperSelectView(props: ViewProps<SuperSelectFieldProps>) {
  const { choices, selected, select } = useSingleChoice(props, 'superSelect');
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
        if (row.readOnly) return <ReadOnlyValue row={row} lines={selected ? [selected.label] : []} />;
        const own = { ...inputProps(row), options, valueOfSelected: selected?.key, onChange: select };
        return <EuiSuperSelect {...mergeProps(own, props.euiFieldProps)} />;
      }}
    </FieldRow>
  );
}

/** One choice from a drop-down list whose options may have a `description`. */
export const SuperSelectField = createWidget<OptionValue, SuperSelectFieldProps>('SuperSelectField', SuperSelectView);
