import { EuiDatePickerRange, type EuiDatePickerProps } from '@elastic/eui';
import type { ReactElement } from 'react';
import { dateRangeCheck, ENDS, pick, type End, type FieldHook, type ValidationError } from '../../core/internal';
import { createWidget } from '../create-widget';
import { toCalendar } from '../date/calendar-time';
import { DateInput, type DateInputProps } from '../date/date-input';
import { useDateCodec, type DateCodec } from '../date/use-date-codec';
import { withCalendarLocale, type Locales } from '../date/with-calendar-locale';
import { enteredOf, enter, setEntered } from '../entered';
import { FieldRow, type RowState } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { mergeProps } from '../merge-props';
import { endsOf, withEnds, type Span } from '../ranges/span';
import { useEndState, useRangeCheck } from '../ranges/use-range-check';
import { warnOfUnworkable, type Replacing } from '../unworkable-props';
import type { Parsed } from '../use-typed-text';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';
import type { LocaleProps } from '../with-locale';

interface Unworkable {
  /** @deprecated Its value is a day or an instant, never a time alone. */
  showTimeSelectOnly?: boolean;
  /** @deprecated A range has no clear button. Emptying both ends clears it. */
  onClear?: EuiDatePickerProps['onClear'];
}

export interface DateRangeFieldProps
  extends LocaleProps, PlaceholderProps, WithEuiProps<Replacing<EuiDatePickerProps, Unworkable>> {
  /** Asks for times too. Each end is then an ISO 8601 instant in UTC. */
  showTime?: boolean;
  /** The zone in which times are shown and read, such as `'Europe/Paris'` or `'UTC'`. The local one by default. */
  timeZone?: string;
}

type Typed = Partial<Record<End, { text: string; error?: ValidationError }>>;

/** What EUI draws once, around both pickers. */
const isForFrame = (key: string) => /^(append|prepend|inline|shadow|fullWidth|isLoading|data-test-subj)$/.test(key);

function enteredFor(input: Typed) {
  const end = ENDS.find((end) => input[end]?.error);
  return input.start || input.end ? { input, error: end && { ...input[end]!.error!, end } } : undefined;
}

/** As `useTypedText`, for one of two inputs that share a field. */
function typedEnd(field: FieldHook, codec: DateCodec, end: End) {
  const typed = enteredOf<Typed>(field)?.input ?? {};
  const value = endsOf(field.value)[end];
  return {
    value: typed[end]?.error ? '' : value,
    text: typed[end]?.text ?? codec.format(value),
    onText(text: string, parsed: Parsed<string>) {
      const next = withEnds(field.value, { [end]: parsed.error ? text : parsed.value });
      enter(field, next, enteredFor({ ...typed, [end]: { text, error: parsed.error } }));
    },
    onBlur() {
      const latest = enteredOf<Typed>(field)?.input;
      if (latest?.[end] && !latest[end].error) setEntered(field, enteredFor({ ...latest, [end]: undefined }));
    },
  };
}

/** `EuiDatePickerRange` adds props to its two controls, which are meant for the pickers. */
function EndInput({ row, ...props }: DateInputProps & { row: RowState }): ReactElement {
  return (
    <InputAttributes row={row} isRenamed style={{ flex: 1, minWidth: 0 }}>
      <DateInput {...props} id={row.id} isInvalid={row.isInvalid} placeholder={row.placeholder} />
    </InputAttributes>
  );
}

function DateRangeView(props: ViewProps<DateRangeFieldProps> & Locales) {
  const { field } = props;
  warnOfUnworkable(props, 'dateRange');
  const { showIcon, iconType = true, ...given } = props.euiFieldProps ?? {};
  const frame = { ...pick(given, isForFrame), iconType: showIcon !== false && iconType };
  // The id is the group's.
  const codec = useDateCodec({ ...props, euiFieldProps: pick(given, (key) => key !== 'id' && !isForFrame(key)) });
  useRangeCheck(field, dateRangeCheck(props, codec.check));
  const stateOf = useEndState(field);
  const [startDate, endDate] = ENDS.map((end) => codec.dateOf(endsOf(field.value)[end])).map(
    (date) => date && toCalendar(date.wall),
  );
  return (
    <FieldRow of={props} naming="group" describesRequired>
      {(row) => {
        const { disabled, readOnly, compressed, fullWidth, isInvalid, isLoading } = row;
        const [start, end] = ENDS.map((end) => (
          <EndInput
            row={stateOf(row, end)}
            codec={codec}
            locale={props.calendarLocale}
            {...{ startDate, endDate }}
            {...typedEnd(field, codec, end)}
          />
        ));
        const state = { disabled, readOnly, compressed, fullWidth, isInvalid, isLoading };
        return <EuiDatePickerRange {...mergeProps(state, frame)} startDateControl={start} endDateControl={end} />;
      }}
    </FieldRow>
  );
}

/**
 * A first and a last day, as `{ start: '2026-03-01', end: '2026-03-07' }`; or, with `showTime`, two instants. Both ends
 * are needed, in order. `euiFieldProps` go to both pickers, and hold for typed text too.
 */
export const DateRangeField = createWidget<Span | '', DateRangeFieldProps>(
  'DateRangeField',
  withCalendarLocale<ViewProps<DateRangeFieldProps>>(DateRangeView),
);
