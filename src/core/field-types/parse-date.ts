import { toPlainText } from './plain-text';

export const MINUTE = 60_000;
export const DAY = 86_400_000;

/** A date as it was written, before any time zone is applied. */
export interface WrittenDate {
  /** What a clock on the wall shows, as the milliseconds of the same reading in UTC. */
  wall: number;
  hasTime: boolean;
  /** Minutes ahead of UTC, if the text says. */
  offset?: number;
}

export type DateProblem = 'syntax' | 'ambiguous';

/** Gives the month, from 1 to 12, that a word in lower case names; or 0. */
export type MonthFinder = (word: string) => number;

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME = /,?[ t](\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)? ?(z|([+-])(\d\d)(?::?(\d\d))?)?$/;

const findEnglishMonth: MonthFinder = (word) =>
  word.length > 2 ? MONTHS.findIndex((name) => name.startsWith(word)) + 1 : 0;

function dayOf(year: unknown, month: unknown, day: unknown): number | undefined {
  const date = new Date(0);
  // `Date.UTC` would take the year 26 for 1926, and either rolls 30 February over into March.
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  return date.getUTCMonth() + 1 === Number(month) ? +date : undefined;
}

function parseDay(text: string, findMonth?: MonthFinder): number | DateProblem {
  const yearFirst = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return dayOf(yearFirst[1], yearFirst[2], yearFirst[3]) ?? 'syntax';
  const [, first, separator, second, year] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text) ?? [];
  if (first) {
    // With dots, the day comes first wherever that form is used. With slashes or hyphens, either may.
    const dayFirst = dayOf(year, second, first);
    const monthFirst = separator === '.' ? undefined : dayOf(year, first, second);
    const either = dayFirst ?? monthFirst;
    return either !== (monthFirst ?? dayFirst) ? 'ambiguous' : (either ?? 'syntax');
  }
  const words = text.replace(/(\d)(st|nd|rd|th)\b/, '$1').replace(/[,. -]+/g, ' ');
  const [, before, name = '', after, namedYear] = /^(?:(\d\d?) )?(\D+) (?:(\d\d?) )?(\d{4})$/.exec(words) ?? [];
  if (before && after) return 'syntax';
  return dayOf(namedYear, findMonth?.(name) || findEnglishMonth(name), before ?? after) ?? 'syntax';
}

/** Reads ISO 8601, and the other ways of writing a date that leave no doubt. English names of months are always known. */
export function parseDate(typed: string, findMonth?: MonthFinder): WrittenDate | DateProblem {
  if (typed.length > 100) return 'syntax';
  const text = toPlainText(typed).toLowerCase();
  const time = TIME.exec(text);
  const day = parseDay(text.slice(0, time?.index), findMonth);
  if (typeof day === 'string') return day;
  if (!time) return { wall: day, hasTime: false };

  const [, hours, minutes, seconds = 0, fraction = '', half, zone, sign, zoneHours = 0, zoneMinutes = 0] = time;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const isOnClock = Math.max(Number(minutes), +seconds, +zoneMinutes) < 60 && +zoneHours < 24;
  if (!isOnClock || Number(hours) > (half ? 12 : 23)) return 'syntax';
  return {
    wall: day + (hour * 60 + Number(minutes)) * MINUTE + +seconds * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3)),
    hasTime: true,
    offset: zone ? (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes) : undefined,
  };
}

/** The instant of a `Date` or a Moment, or NaN. */
export const instantOfObject = (value: unknown): number =>
  value instanceof Date || (value as { _isAMomentObject?: unknown } | null)?._isAMomentObject === true
    ? Number(value?.valueOf())
    : NaN;

export const startOfDay = (wall: number): number => Math.floor(wall / DAY) * DAY;
