import { DAY, MINUTE } from './parse-date';

/** An IANA name, a fixed number of minutes ahead of UTC, or undefined for the local time zone. */
export type TimeZone = string | number | undefined;

const formats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

function formatFor(timeZone: string): Intl.DateTimeFormat {
  try {
    const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    formats.set(timeZone, format);
    return format;
  } catch {
    throw new Error(`The timeZone "${timeZone}" is unknown. Use an IANA name, such as "Europe/Paris" or "UTC".`);
  }
}

/** How many minutes a zone is ahead of UTC at an instant. */
function offsetAt(instant: number, zone: TimeZone): number {
  if (typeof zone !== 'string') return zone ?? -new Date(instant).getTimezoneOffset();
  const [, sign, hours = 0, minutes = 0] = /GMT([+\u2212-])(\d\d):(\d\d)/.exec(formatFor(zone).format(instant)) ?? [];
  return (sign === '+' ? 1 : -1) * (+hours * 60 + +minutes) || 0;
}

/** What the clocks of a zone show at an instant. */
export const wallAt = (instant: number, zone: TimeZone): number => instant + offsetAt(instant, zone) * MINUTE;

/** When the clocks of a zone show a reading: the first time if they show it twice, and undefined if they skip it. */
export const instantAt = (wall: number, zone: TimeZone): number | undefined =>
  [wall - DAY, wall + DAY]
    .map((near) => wall - offsetAt(near, zone) * MINUTE)
    .find((instant) => wallAt(instant, zone) === wall);
