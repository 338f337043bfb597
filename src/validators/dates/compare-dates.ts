/** A day (`'2026-03-01'`), an ISO 8601 instant, a Date, or a function that gives one when the rule runs. */
export type DateLimit = string | Date | (() => string | Date);

const ISO = /^(\d{4}-\d\d-\d\d)(T\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)?)?$/;
const DAY = 86_400_000;

/** A date's instant, if it has one, and its day in the local time zone. */
function read(value: unknown): { day: number; instant?: number } | undefined {
  const match = typeof value === 'string' && ISO.exec(value);
  if (match) {
    const midnight = new Date(match[1]!);
    // `Date` rolls 30 February over into March.
    if (midnight.toJSON()?.slice(0, 10) !== match[1]) return;
    if (!match[2]) return { day: +midnight / DAY };
  }
  const isDate = value instanceof Date || (value as { _isAMomentObject?: boolean } | null)?._isAMomentObject;
  const date = new Date(match ? match[0] : isDate ? Number(value) : NaN);
  return date.toJSON()
    ? { day: Math.floor((+date - date.getTimezoneOffset() * 60_000) / DAY), instant: +date }
    : undefined;
}

/** Negative if `a` is earlier, and NaN if either is no date. If either is a day, they compare as days. */
export function compareDates(a: unknown, b: unknown): number {
  const [first, second] = [read(a), read(b)];
  if (!first || !second) return NaN;
  return first.instant === undefined || second.instant === undefined
    ? first.day - second.day
    : first.instant - second.instant;
}
