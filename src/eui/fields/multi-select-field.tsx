import { EuiSelectable, EuiSpacer, type EuiSelectableOption, type EuiSelectableProps } from '@elastic/eui';
import { useMemo } from 'react';
import { useMultipleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { mergeProps } from '../merge-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface MultiSelectFieldProps
  extends OptionsProps, WithEuiProps<Omit<EuiSelectableProps, 'options' | 'children'>> {}

function MultiSelectView(props: ViewProps<MultiSelectFieldProps>) {
  const { field, isDisabled, euiFieldProps } = props;
  const { choices, selected, toggle } = useMultipleChoice(field, props.options);
  const options = useMemo(
    () =>
      choices.map(({ key, label, value, isDisabled: isOff }): EuiSelectableOption => ({
        key,
        label,
        disabled: isDisabled || isOff,
        checked: selected.has(value) ? 'on' : undefined,
      })),
    [choices, selected, isDisabled],
  );
  const onChange = (_options: unknown, _event: unknown, changed: EuiSelectableOption) =>
    toggle(choices.find(({ key }) => key === changed.key)!);
  return (
    <FieldRow of={props}>
      {(row) => {
        const name = row.aria['aria-label'] ?? (typeof row.label === 'string' ? row.label : undefined);
        const searchProps = {
          ...inputProps(row, props),
          fullWidth: true,
          ...euiFieldProps?.searchProps,
        };
        const listProps = { bordered: true, 'aria-label': name, ...euiFieldProps?.listProps };
        return (
          <InputAttributes row={row} isRenamed>
            <EuiSelectable
              searchable
              {...mergeProps({ options, onChange }, euiFieldProps)}
              searchProps={searchProps}
              listProps={listProps}
            >
              {(list, search) => (
                <>
                  {search}
                  {search && <EuiSpacer size="xs" />}
                  {list}
                </>
              )}
            </EuiSelectable>
          </InputAttributes>
        );
      }}
    </FieldRow>
  );
}

/** Any number of choices from a long list that can be searched. Only the options in view are drawn. */
export const MultiSelectField = createWidget<readonly OptionValue[], MultiSelectFieldProps>(
  'MultiSelectField',
  MultiSelectView,
  () => [],
);
