import { EuiSelectable, EuiSpacer, type EuiSelectableOption, type EuiSelectableProps } from '@elastic/eui';
import { useMemo } from 'react';
import { pick } from '../../core/internal';
import { useMultipleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { mergeProps } from '../merge-props';
import { ReadOnlyValue } from '../read-only-value';
import type { Replacing } from '../unworkable-props';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

interface Unworkable {
  /** @deprecated Its value lists what is chosen, and has no place for what is excluded. */
  allowExclusions?: boolean;
}

export interface MultiSelectFieldProps
  extends
    PlaceholderProps,
    OptionsProps,
    WithEuiProps<Replacing<Omit<EuiSelectableProps, 'options' | 'children'>, Unworkable>> {}

function MultiSelectView(props: ViewProps<MultiSelectFieldProps>) {
  const { field, isDisabled } = props;
  // The id is the search box's.
  const { id: _id, ...euiFieldProps } = props.euiFieldProps ?? {};
  const { choices, selected, toggle } = useMultipleChoice(props, 'multiSelect');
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
  const onChange = (next: EuiSelectableOption[], _event: unknown, changed: EuiSelectableOption) => {
    if (!euiFieldProps.singleSelection) return toggle(choices.find(({ key }) => key === changed.key)!);
    field.setValue(choices.filter((_, index) => next[index]!.checked).map(({ value }) => value));
  };
  // On an arrow key, EUI looks for the next option that is not disabled, and with none it would never stop.
  const keys = options.every(({ disabled }) => disabled) && { onKeyDown: euiFieldProps.onKeyDown };
  return (
    <FieldRow of={props}>
      {(row) => {
        if (row.readOnly) {
          const chosen = options.filter(({ checked }) => checked);
          return <ReadOnlyValue row={row} lines={chosen.map(({ label }) => label)} />;
        }
        const name = row.aria['aria-label'] ?? (typeof row.label === 'string' ? row.label : undefined);
        const searchProps = {
          // EUI's own defaults apply where the row has nothing to say.
          ...pick(inputProps(row), (_, value) => value !== undefined),
          fullWidth: true,
          ...euiFieldProps.searchProps,
        };
        const listProps = { bordered: true, 'aria-label': name, ...euiFieldProps.listProps };
        return (
          <InputAttributes row={row} isRenamed>
            <EuiSelectable
              searchable
              {...mergeProps({ options, onChange }, euiFieldProps)}
              {...keys}
              allowExclusions={false}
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
