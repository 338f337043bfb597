import { EuiButtonGroup, type EuiButtonGroupProps } from '@elastic/eui';
import { useSingleChoice, useMultipleChoice, type Choice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface ButtonGroupFieldProps
  extends OptionsProps<{ iconType?: string }>, WithEuiProps<Omit<EuiButtonGroupProps, 'options' | 'type'>> {}

type Selection =
  | { type: 'single'; idSelected: string; onChange: (key: string) => void }
  | { type: 'multi'; idToSelectedMap: Record<string, boolean>; onChange: (key: string) => void };

function Buttons({
  of: props,
  choices,
  selection,
}: {
  of: ViewProps<ButtonGroupFieldProps>;
  choices: Choice[];
  selection: Selection;
}) {
  const options = choices.map(({ key, value: _, isDisabled, ...option }) => ({
    ...option,
    id: key,
    isDisabled: isDisabled || props.isDisabled,
    style: props.isReadOnly ? { cursor: 'default' } : undefined,
  }));
  return (
    <FieldRow of={props} naming="detached" needsSpinner describesRequired>
      {({ label, disabled, readOnly, compressed, aria }) => {
        const own = {
          ...selection,
          ...aria,
          options,
          legend: (label ?? aria['aria-label']) as string,
          isDisabled: disabled,
          readOnly,
          buttonSize: compressed ? ('compressed' as const) : undefined,
          isFullWidth: props.fullWidth,
        };
        return <EuiButtonGroup {...mergeProps(own, props.euiFieldProps)} />;
      }}
    </FieldRow>
  );
}

function SingleView(props: ViewProps<ButtonGroupFieldProps>) {
  const { choices, selected, select } = useSingleChoice(props, 'buttonGroup');
  return (
    <Buttons
      of={props}
      choices={choices}
      selection={{ type: 'single', idSelected: selected?.key ?? '', onChange: select }}
    />
  );
}

function MultipleView(props: ViewProps<ButtonGroupFieldProps>) {
  const { choices, selected, toggle } = useMultipleChoice(props, 'multiButtonGroup');
  const idToSelectedMap = Object.fromEntries(choices.map(({ key, value }) => [key, selected.has(value)]));
  const onChange = (key: string) => toggle(choices.find((choice) => choice.key === key)!);
  return <Buttons of={props} choices={choices} selection={{ type: 'multi', idToSelectedMap, onChange }} />;
}

/** One of two to five short choices, on one line. */
export const ButtonGroupField = /* @__PURE__ */ createWidget<OptionValue, ButtonGroupFieldProps>(
  'ButtonGroupField',
  SingleView,
);

/** Any number of a few short choices, on one line. */
export const MultiButtonGroupField = /* @__PURE__ */ createWidget<readonly OptionValue[], ButtonGroupFieldProps>(
  'MultiButtonGroupField',
  MultipleView,
  () => [],
);
