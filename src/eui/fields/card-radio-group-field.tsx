import { EuiCheckableCard, type EuiCheckableCardProps } from '@elastic/eui';
import type { ReactNode } from 'react';
import { idOfChoice, useSingleChoice, type OptionsProps, type OptionValue } from '../choices';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import type { Replacing } from '../unworkable-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

interface Unworkable {
  /** @deprecated It holds one value, so its cards are radio buttons. */
  checkableType?: 'radio' | 'checkbox';
}

export interface CardRadioGroupFieldProps
  extends
    OptionsProps<{ children?: ReactNode; 'data-test-subj'?: string }>,
    WithEuiProps<Replacing<Omit<EuiCheckableCardProps, 'id' | 'label' | 'children'>, Unworkable>> {}

function CardRadioGroupView(props: ViewProps<CardRadioGroupFieldProps>) {
  const { choices, selected, select } = useSingleChoice(props, 'cardRadioGroup');
  return (
    <FieldRow of={props} naming="radiogroup" needsSpinner>
      {({ id, disabled, readOnly, compressed }) => (
        <div style={{ display: 'grid', gap: compressed ? 4 : 8 }}>
          {choices.map((choice, index) => {
            const own = {
              id: idOfChoice(id, index),
              name: id,
              value: choice.key,
              label: choice.label,
              checked: choice === selected,
              disabled: disabled || choice.isDisabled,
              readOnly,
              onChange: () => select(choice.key),
              'aria-describedby': choice.children ? `${idOfChoice(id, index)}-details` : undefined,
              'data-test-subj': choice['data-test-subj'],
            };
            return (
              <EuiCheckableCard key={choice.key} {...mergeProps(own, props.euiFieldProps)} checkableType="radio">
                {choice.children}
              </EuiCheckableCard>
            );
          })}
        </div>
      )}
    </FieldRow>
  );
}

/** One of a few weighty choices, each on a card. An option's `children` explain it. */
export const CardRadioGroupField = createWidget<OptionValue, CardRadioGroupFieldProps>(
  'CardRadioGroupField',
  CardRadioGroupView,
);
