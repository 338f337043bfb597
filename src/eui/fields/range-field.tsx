import { EuiRange, useEuiI18n, type EuiRangeProps } from '@elastic/eui';
import type { ChangeEvent, KeyboardEvent, SyntheticEvent } from 'react';
import { limitsOfRange, notANumber, numberOf, pick, rangeCheck } from '../../core/internal';
import { createWidget } from '../create-widget';
import { enter, useCheck } from '../entered';
import { FieldRow, inputProps } from '../field-row';
import { mergeProps } from '../merge-props';
import { useNumberNotation } from '../parsing/use-number-notation';
import { warnOfUnworkable } from '../unworkable-props';
import type { ViewProps, WithEuiProps } from '../widget-props';
import { withLocale } from '../with-locale';

export interface RangeFieldProps extends WithEuiProps<EuiRangeProps> {
  /** The lowest value: 0 by default. */
  min?: number;
  /** The highest value: 100 by default. */
  max?: number;
  /** The distance between values: 1 by default. */
  step?: number;
}

const isHandler = (key: string) => key === 'onClick' || key === 'onKeyUp';

function RangeView(props: ViewProps<RangeFieldProps> & { locale: string }) {
  const { field, euiFieldProps, isReadOnly } = props;
  warnOfUnworkable(props, 'range');
  const notSet = useEuiI18n('hookfields.range.notSet', 'Not set');
  const { inOwnWords } = useNumberNotation(props.locale);
  const check = rangeCheck(props);
  useCheck(field, { test: (value) => inOwnWords(check(value)) });

  const { min, max, step = 1 } = limitsOfRange(props);
  const number = numberOf(field.value);
  const isSet = !Number.isNaN(number);
  // Only an input lets a read-only value be copied.
  const showInput = euiFieldProps?.showInput ?? !!isReadOnly;
  const onChange: NonNullable<EuiRangeProps['onChange']> = ({ currentTarget }) => {
    const { value, validity } = currentTarget as HTMLInputElement;
    // A number input gives '' for text such as "1e", which must not pass for a blank field.
    if (validity?.badInput) enter(field, '', { input: '', error: inOwnWords(notANumber()) });
    else enter(field, value === '' ? '' : Number(value), undefined);
  };
  const own = {
    min,
    max,
    step,
    showInput,
    showLabels: true,
    showValue: isSet && !isReadOnly,
    value: isSet ? number : '',
    onChange,
  };

  return (
    <FieldRow of={props} needsSpinner>
      {(row) => {
        const merged = mergeProps({ ...inputProps(row), ...own }, euiFieldProps);
        const choose = (event: SyntheticEvent) => merged.onChange(event as ChangeEvent<HTMLInputElement>, true);
        // An empty slider rests at its lowest value, so choosing that one changes nothing and fires no change.
        const unset = {
          value: min,
          'aria-valuetext': notSet,
          onClick: choose,
          onKeyUp: (event: KeyboardEvent) => /^(Home|Arrow)/.test(event.key) && choose(event),
        };
        return <EuiRange {...merged} {...(!isSet && !showInput && mergeProps(unset, pick(merged, isHandler)))} />;
      }}
    </FieldRow>
  );
}

/** A number between two limits, on a slider. It is left out until it has a value. */
export const RangeField = createWidget<number | '', RangeFieldProps>(
  'RangeField',
  withLocale<ViewProps<RangeFieldProps>>(RangeView),
);
