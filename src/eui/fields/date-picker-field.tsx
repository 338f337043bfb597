import { EuiDatePicker, useEuiI18n, type EuiDatePickerProps } from '@elastic/eui';
import moment, { type Moment } from 'moment';
import type { SyntheticEvent } from 'react';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { mergeProps } from '../merge-props';
import { DAY_FORMAT, parseDate } from '../parsing/date';
import { useTypedText } from '../use-typed-text';
import type { ViewProps, WithEuiProps } from '../widget-props';
import { withLocale, type LocaleProps } from '../with-locale';

export interface DatePickerFieldProps extends LocaleProps, WithEuiProps<EuiDatePickerProps> {
  /** Asks for a time too, in the local time zone. The value is then an ISO 8601 instant in UTC. */
  showTime?: boolean;
}

/** In Latin digits, whichever locale the application has given Moment. */
const write = (date: Moment, format: string) => date.clone().locale('en').format(format);

function DateView(props: ViewProps<DatePickerFieldProps> & { locale: string }) {
  const { field, locale, showTime = false, euiFieldProps } = props;
  const values = { example: showTime ? '2026-03-01 14:30' : '2026-03-01' };
  const messages = {
    syntax: useEuiI18n('hookfields.date.syntax', 'Enter a date that exists, such as {example}.', values),
    ambiguous: useEuiI18n(
      'hookfields.date.ambiguous',
      'The day and the month could be either way round. Write it like {example}.',
      values,
    ),
    skipped: useEuiI18n('hookfields.date.skipped', 'The clocks skip this time on that day. Choose another.'),
  };
  const toValue = (date: Moment) => (showTime ? date.toISOString() : write(date, DAY_FORMAT));
  const { value } = field;
  const read =
    typeof value === 'string'
      ? parseDate(value, showTime, locale)
      : value instanceof Date || moment.isMoment(value)
        ? moment(value)
        : null;
  const selected = moment.isMoment(read) && read.isValid() ? read : null;

  const { text, onText, onBlur } = useTypedText(field, {
    parse(text) {
      const date = parseDate(text, showTime, locale);
      return typeof date === 'string'
        ? { error: { code: 'ERR_NOT_A_DATE', reason: date, message: messages[date] } }
        : { value: toValue(date) };
    },
    format: () =>
      selected
        ? write(selected, showTime ? `${DAY_FORMAT} HH:mm${selected.second() ? ':ss' : ''}` : DAY_FORMAT)
        : displayText(value),
  });
  const own = {
    selected,
    value: text,
    showTimeSelect: showTime,
    timeFormat: 'HH:mm',
    placeholder: showTime ? `${DAY_FORMAT} HH:mm` : DAY_FORMAT,
    // Otherwise Tab would enter the calendar, instead of going to the next field.
    preventOpenOnFocus: true,
    // Otherwise paging through the months would change the value.
    adjustDateOnChange: false,
    autoComplete: 'off',
    popperProps: { 'aria-label': useEuiI18n('hookfields.date.calendar', 'Calendar') },
    onBlur,
    onChange: (date: Moment | null) =>
      field.setValue(date ? toValue(showTime ? date.clone().startOf('minute') : date) : ''),
    onChangeRaw(event: SyntheticEvent) {
      // This keeps the picker from reading the text in its own, forgiving way.
      event.preventDefault();
      onText((event.target as HTMLInputElement).value);
    },
  };
  return (
    <FieldRow of={props}>
      {(row) => {
        const { id, isInvalid, disabled, fullWidth, isLoading } = inputProps(row, props);
        return (
          <InputAttributes row={row} isRenamed>
            <EuiDatePicker {...mergeProps({ id, isInvalid, disabled, fullWidth, isLoading, ...own }, euiFieldProps)} />
          </InputAttributes>
        );
      }}
    </FieldRow>
  );
}

/** A day such as `'2026-03-01'`, which is the same day in every time zone; or, with `showTime`, an instant. */
export const DatePickerField = createWidget<string, DatePickerFieldProps>(
  'DatePickerField',
  withLocale<ViewProps<DatePickerFieldProps>>(DateView),
);
