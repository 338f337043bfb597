import type { EuiDatePickerProps } from '@elastic/eui';
import { createWidget } from '../create-widget';
import { DateInput } from '../date/date-input';
import { useDateCodec } from '../date/use-date-codec';
import { withCalendarLocale, type Locales } from '../date/with-calendar-locale';
import { enteredOf } from '../entered';
import { FieldRow } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { warnOfUnworkable, type Replacing } from '../unworkable-props';
import { useTypedText } from '../use-typed-text';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';
import type { LocaleProps } from '../with-locale';

interface Unworkable {
  /** @deprecated Its value is a day or an instant, never a time alone. */
  showTimeSelectOnly?: boolean;
}

export interface DatePickerFieldProps
  extends LocaleProps, PlaceholderProps, WithEuiProps<Replacing<EuiDatePickerProps, Unworkable>> {
  /** Asks for a time too. The value is then an ISO 8601 instant in UTC. */
  showTime?: boolean;
  /** The zone in which times are shown and read, such as `'Europe/Paris'` or `'UTC'`. The local one by default. */
  timeZone?: string;
}

function DateView(props: ViewProps<DatePickerFieldProps> & Locales) {
  const { field } = props;
  warnOfUnworkable(props, 'datePicker');
  const codec = useDateCodec(props);
  const { text, onText, onBlur } = useTypedText(field, codec);
  return (
    <FieldRow of={props}>
      {(row) => {
        const { label: _label, isRequired: _isRequired, aria: _aria, ...state } = row;
        return (
          <InputAttributes row={row} isRenamed>
            <DateInput
              {...state}
              codec={codec}
              locale={props.calendarLocale}
              value={enteredOf(field)?.error ? '' : field.value}
              text={text}
              onText={onText}
              onBlur={onBlur}
            />
          </InputAttributes>
        );
      }}
    </FieldRow>
  );
}

/**
 * A day such as `'2026-03-01'`, which is the same day in every time zone; or, with `showTime`, an instant. EUI's limits
 * and formats, such as `minDate` and `dateFormat`, hold for typed text as for the calendar.
 */
export const DatePickerField = createWidget<string, DatePickerFieldProps>(
  'DatePickerField',
  withCalendarLocale<ViewProps<DatePickerFieldProps>>(DateView),
);
