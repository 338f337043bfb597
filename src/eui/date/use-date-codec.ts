import { useEuiI18n, type EuiDatePickerProps } from '@elastic/eui';
import {
  DATE_MESSAGES,
  dateCheck,
  placeDate,
  readDate,
  unavailable,
  type FieldDate,
  type FieldDateProblem,
  type ValidationError,
  type WrittenDate,
} from '../../core/internal';
import { displayText } from '../../react/dom-host';
import type { Parsed } from '../use-typed-text';
import type { WithEuiProps } from '../widget-props';
import { toCalendar } from './calendar-time';
import { dateNotation } from './notation';

export interface DateCodecSettings {
  locale: string;
  showTime?: boolean;
  timeZone?: string;
  euiFieldProps?: WithEuiProps<EuiDatePickerProps>['euiFieldProps'];
}

const EXAMPLE = Date.UTC(2026, 2, 1, 14, 30);

export const toValue = ({ wall, instant }: FieldDate) =>
  instant === undefined ? new Date(wall).toISOString().slice(0, 10) : new Date(instant).toISOString();

/** How a date widget reads, writes and judges one date. It is a codec for `useTypedText`. */
export function useDateCodec(settings: DateCodecSettings) {
  const notation = dateNotation(settings);
  const values = { example: notation.write({ wall: EXAMPLE }) };
  const messages = {
    syntax: useEuiI18n('hookfields.date.syntax', DATE_MESSAGES.syntax, values),
    ambiguous: useEuiI18n('hookfields.date.ambiguous', DATE_MESSAGES.ambiguous, values),
    skipped: useEuiI18n('hookfields.date.skipped', DATE_MESSAGES.skipped),
  };
  const refusal = (reason: FieldDateProblem) => ({ code: 'ERR_NOT_A_DATE', reason, message: messages[reason] });

  function dateOf(value: unknown): FieldDate | undefined {
    const date = readDate(value, settings);
    return typeof date === 'string' ? undefined : date;
  }
  function place(written: WrittenDate | FieldDateProblem): Parsed<string> {
    const date = typeof written === 'string' ? written : placeDate(written, settings);
    return typeof date === 'string' ? { error: refusal(date) } : { value: toValue(date) };
  }

  return {
    settings,
    notation,
    dateOf,
    place,
    parse: (text: string) => place(notation.read(text)),
    format(value: unknown): string {
      const date = dateOf(value);
      return date ? notation.write(date) : displayText(value);
    },
    check(value: unknown): ValidationError | undefined {
      const error = dateCheck(settings)(value);
      if (error) return error.reason ? refusal(error.reason) : error;
      // This one takes a Moment, which a server may not have.
      const { filterDate } = settings.euiFieldProps ?? {};
      const date = filterDate && dateOf(value);
      return date && !filterDate(toCalendar(date.wall)) ? unavailable('day') : undefined;
    },
  };
}

export type DateCodec = ReturnType<typeof useDateCodec>;
