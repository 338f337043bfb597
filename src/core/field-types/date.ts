import type { ValidationError } from '../types/rule';
import { outOfDateLimits, type DateLimits } from './date-limits';
import { instantOfObject, MINUTE, parseDate, startOfDay, type DateProblem, type WrittenDate } from './parse-date';
import { instantAt, wallAt, type TimeZone } from './time-zone';
import { unlessBlank, wrongType, type TypeCheck } from './type-check';

export interface DateSettings {
  showTime?: boolean;
  timeZone?: string;
  euiFieldProps?: DateLimits & { showTimeSelect?: boolean; utcOffset?: number };
}

/** A date as a field shows it. One with a time is an instant too. */
export interface FieldDate {
  wall: number;
  instant?: number;
}

export type FieldDateProblem = DateProblem | 'skipped';

export const hasTime = ({ showTime, euiFieldProps }: DateSettings): boolean =>
  !!(euiFieldProps?.showTimeSelect ?? showTime);

export function zoneOf({ timeZone, euiFieldProps }: DateSettings): TimeZone {
  const offset = euiFieldProps?.utcOffset;
  // EUI hands the offset to Moment, which takes a small one for hours.
  return timeZone ?? (offset !== undefined && Math.abs(offset) < 16 ? offset * 60 : offset);
}

/** Puts a written date in the field's time zone. In a field of days, it is the day as written, whatever follows. */
export function placeDate({ wall, offset }: WrittenDate, settings: DateSettings): FieldDate | 'skipped' {
  if (!hasTime(settings)) return { wall: startOfDay(wall) };
  const zone = zoneOf(settings);
  const instant = offset === undefined ? instantAt(wall, zone) : wall - offset * MINUTE;
  return instant === undefined ? 'skipped' : { wall: wallAt(instant, zone), instant };
}

/** Reads a stored value: text, a `Date` or a Moment. */
export function readDate(value: unknown, settings: DateSettings): FieldDate | FieldDateProblem {
  if (typeof value === 'string') {
    const written = parseDate(value);
    return typeof written === 'string' ? written : placeDate(written, settings);
  }
  const instant = instantOfObject(value);
  if (Number.isNaN(instant)) return 'syntax';
  const wall = wallAt(instant, zoneOf(settings));
  return hasTime(settings) ? { wall, instant } : { wall: startOfDay(wall) };
}

export const DATE_MESSAGES = {
  syntax: 'Enter a date that exists, such as {example}.',
  ambiguous: 'The day and the month could be either way round. Write it like {example}.',
  skipped: 'The clocks skip this time on that day. Choose another.',
};

function notADate(reason: FieldDateProblem, settings: DateSettings): ValidationError {
  const example = hasTime(settings) ? '2026-03-01 14:30' : '2026-03-01';
  return { code: 'ERR_NOT_A_DATE', reason, message: DATE_MESSAGES[reason].replace('{example}', example) };
}

export const dateCheck = (settings: DateSettings): TypeCheck =>
  unlessBlank((value) => {
    if (typeof value !== 'string' && Number.isNaN(instantOfObject(value)))
      return wrongType('a date such as 2026-03-01');
    const date = readDate(value, settings);
    if (typeof date === 'string') return notADate(date, settings);
    return outOfDateLimits(date.wall, hasTime(settings), settings.euiFieldProps);
  });
