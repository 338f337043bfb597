import { instantOfObject, MINUTE, parseDate, startOfDay } from '../../core/internal';

/** A day (`'2026-03-01'`), an ISO 8601 instant, a Date, or a function that gives one when the rule runs. */
export type DateLimit = string | Date | (() => string | Date);

/** A date's instant, if it has one, and its day in the local time zone. */
function read(value: unknown): { day: number; instant?: number } | undefined {
  let instant = instantOfObject(value);
  if (typeof value === 'string') {
    const written = parseDate(value);
    if (typeof written === 'string') return;
    const { wall, hasTime, offset } = written;
    if (!hasTime) return { day: wall };
    // Without its Z, `Date` reads the text in the local time zone.
    instant = offset === undefined ? Date.parse(new Date(wall).toISOString().slice(0, -1)) : wall - offset * MINUTE;
  }
  if (Number.isNaN(instant)) return;
  return { day: startOfDay(instant - new Date(instant).getTimezoneOffset() * MINUTE), instant };
}

/** Negative if `a` is earlier, and NaN if either is no date. If either is a day, they compare as days. */
export function compareDates(a: unknown, b: unknown): number {
  const [first, second] = [read(a), read(b)];
  if (!first || !second) return NaN;
  return first.instant === undefined || second.instant === undefined
    ? first.day - second.day
    : first.instant - second.instant;
}
