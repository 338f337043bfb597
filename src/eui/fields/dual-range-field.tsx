import { EuiDualRange, type EuiDualRangeProps } from '@elastic/eui';
import { dualRangeCheck, ENDS, limitsOfDualRange, notANumber, numberOf } from '../../core/internal';
import { createWidget } from '../create-widget';
import { enter } from '../entered';
import { FieldRow } from '../field-row';
import { mergeProps } from '../merge-props';
import { useNumberNotation } from '../parsing/use-number-notation';
import { useEndState, useRangeCheck } from '../ranges/use-range-check';
import { warnOfUnworkable } from '../unworkable-props';
import type { ViewProps, WithEuiProps } from '../widget-props';
import { withLocale } from '../with-locale';

export interface DualRangeFieldProps extends WithEuiProps<EuiDualRangeProps> {
  /** The lowest value: 0 by default. */
  min?: number;
  /** The highest value: 100 by default. */
  max?: number;
  /** The distance between values: 1 by default. */
  step?: number;
}

const toEnd = (value: unknown) => (Number.isNaN(numberOf(value)) ? '' : numberOf(value));

function DualRangeView(props: ViewProps<DualRangeFieldProps> & { locale: string }) {
  const { field } = props;
  warnOfUnworkable(props, 'range');
  // The id is the group's.
  const { id: _id, minInputProps, maxInputProps, ...euiFieldProps } = props.euiFieldProps ?? {};
  const { inOwnWords } = useNumberNotation(props.locale);
  useRangeCheck(field, (value) => inOwnWords(dualRangeCheck(props)(value)));
  const stateOf = useEndState(field);

  const { min, max, step = 1 } = limitsOfDualRange(props);
  const [lower, upper] = Array.isArray(field.value) ? field.value : [];
  const onChange: EuiDualRangeProps['onChange'] = (given, _isValid, event) => {
    const ends = given.map(toEnd);
    // A number input gives '' for text such as "1e", which must not pass for a blank field.
    const isBad = (event?.currentTarget as HTMLInputElement | undefined)?.validity?.badInput;
    const entered = isBad ? { input: '', error: inOwnWords(notANumber()) } : undefined;
    enter(field, ends.every((end) => end === '') ? '' : ends, entered);
  };

  return (
    <FieldRow of={props} naming="group" needsSpinner describesRequired>
      {(row) => {
        const { id, label, disabled, readOnly, compressed, fullWidth, aria } = row;
        const [from, to] = ENDS.map((end) => stateOf(row, end)).map(({ id, isInvalid, aria }) => ({
          id,
          isInvalid,
          ...aria,
        }));
        const own = {
          ...{ min, max, step, disabled, readOnly, compressed, fullWidth, onChange },
          name: id,
          value: [toEnd(lower), toEnd(upper)] as EuiDualRangeProps['value'],
          showInput: true,
          showLabels: euiFieldProps.showInput === false,
          minInputProps: { ...from, ...minInputProps },
          maxInputProps: { ...to, ...maxInputProps },
          'aria-label': aria['aria-label'] ?? (typeof label === 'string' ? label : undefined),
          'aria-describedby': aria['aria-describedby'],
        };
        // Only an input lets a read-only value be copied.
        return <EuiDualRange {...mergeProps(own, euiFieldProps)} {...(readOnly && { showInput: true })} />;
      }}
    </FieldRow>
  );
}

/** A lowest and a highest number, as `[10, 40]`, on a slider with an input at each end. It is left out while it is blank. */
export const DualRangeField = createWidget<readonly [number, number] | '', DualRangeFieldProps>(
  'DualRangeField',
  withLocale<ViewProps<DualRangeFieldProps>>(DualRangeView),
);
