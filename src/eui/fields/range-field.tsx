import { EuiRange, useEuiI18n, type EuiRangeProps } from '@elastic/eui';
import type { KeyboardEvent, SyntheticEvent } from 'react';
import { numberOf } from '../../validators/numbers/number-rule';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import type { ViewProps, WithEuiProps } from '../widget-props';

export interface RangeFieldProps extends WithEuiProps<EuiRangeProps> {
  /** The lowest value: 0 by default. */
  min?: number;
  /** The highest value: 100 by default. */
  max?: number;
  /** The distance between values: 1 by default. */
  step?: number;
}

function RangeView(props: ViewProps<RangeFieldProps>) {
  const { field, euiFieldProps, min = euiFieldProps?.min ?? 0, max = 100, step = 1 } = props;
  const notSet = useEuiI18n('hookfields.range.notSet', 'Not set');
  const number = numberOf(field.value);
  const isSet = !Number.isNaN(number);
  const onChange = ({ currentTarget }: SyntheticEvent) => {
    const { value } = currentTarget as HTMLInputElement;
    field.setValue(value === '' ? '' : Number(value));
  };
  // An empty slider rests at its lowest value, so choosing that one changes nothing and fires no change.
  const unset = !isSet &&
    !euiFieldProps?.showInput && {
      value: min,
      'aria-valuetext': notSet,
      onClick: onChange,
      onKeyUp: (event: KeyboardEvent) => /^(Home|Arrow)/.test(event.key) && onChange(event),
    };
  const own = { min, max, step, showLabels: true, showValue: isSet, value: isSet ? number : '', onChange, ...unset };
  return (
    <FieldRow of={props} needsSpinner>
      {(row) => <EuiRange {...mergeProps({ ...inputProps(row, props), ...own }, euiFieldProps)} />}
    </FieldRow>
  );
}

/** A number between two limits, on a slider. It is left out until it has a value. */
export const RangeField = createWidget<number | '', RangeFieldProps>('RangeField', RangeView);
