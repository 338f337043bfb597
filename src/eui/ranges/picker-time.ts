import moment from 'moment';
import { instantAt, wallAt, wallOf, type TimeZone } from '../../core/internal';
import { toCalendar } from '../date/calendar-time';

// EUI's super date picker knows one step and its rounding, and shows instants in the zone of Moment alone.
const RELATIVE = /^now([+-]\d{1,5}[smhdwMy])?(\/[smhdwMy])?$/;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d{1,3})?)?(Z|[+-]\d\d:\d\d)$/;

/** What to give the picker so that it shows `value` as it reads in `zone`, if it can show that truly. */
export function toPicker(value: unknown, zone: TimeZone): string | undefined {
  if (typeof value !== 'string') return;
  if (RELATIVE.test(value)) return value;
  if (!INSTANT.test(value) || !moment(value, moment.ISO_8601).isValid()) return;
  return zone === undefined ? value : toCalendar(wallAt(Date.parse(value), zone)).toISOString();
}

export function fromPicker(value: string, zone: TimeZone): string {
  if (zone === undefined || !INSTANT.test(value)) return value;
  const wall = wallOf(moment(value));
  // A time that the clocks skip is taken as the hour after.
  return new Date(instantAt(wall, zone) ?? instantAt(wall + 3_600_000, zone)!).toISOString();
}

/** A format for the picker's ends that is short enough for its buttons, and yet hides no seconds. */
export const formatFor = (ends: (string | undefined)[]): string =>
  ends.some((end) => /T\d\d:\d\d:(?!00)/.test(end ?? '')) ? 'YYYY-MM-DD HH:mm:ss' : 'YYYY-MM-DD HH:mm';

/** An end that the picker has been given, as a person reads it there. */
export const asShown = (end: string, format: string): string => (INSTANT.test(end) ? moment(end).format(format) : end);
