import moment, { type Moment } from 'moment';
import { toPlainText } from '../../core/field-types/plain-text';

export type DateProblem = 'syntax' | 'ambiguous' | 'skipped';

export const DAY_FORMAT = 'YYYY-MM-DD';

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)$/i;
const TIME = /[ T](\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?(?: ?([ap])\.?m\.?)?$/i;
const WITH_NAMES = ['D MMM YYYY', 'D MMMM YYYY', 'MMM D YYYY', 'MMMM D YYYY'];

function dayOf(year: string, month: string, day: string): Moment | undefined {
  const date = moment([Number(year), Number(month) - 1, Number(day)]);
  return date.isValid() ? date : undefined;
}

function parseDay(text: string, locale: string): Moment | DateProblem {
  const yearFirst = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)[.日]?$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return dayOf(yearFirst[1]!, yearFirst[2]!, yearFirst[3]!) ?? 'syntax';
  const [, first, separator, second = '', year = ''] = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4})$/.exec(text) ?? [];
  if (first) {
    // With dots, the day comes first wherever that form is used. With slashes or hyphens, either may.
    const [dayFirst, monthFirst] = [
      dayOf(year, second, first),
      separator === '.' ? undefined : dayOf(year, first, second),
    ];
    return dayFirst && monthFirst && !dayFirst.isSame(monthFirst) ? 'ambiguous' : (dayFirst ?? monthFirst ?? 'syntax');
  }
  const words = text
    .replace(/(\d)(st|nd|rd|th)\b/i, '$1')
    .replace(/[,.-]/g, ' ')
    .replace(/ +/g, ' ')
    .replace(/\b0(\d)\b/, '$1');
  const languages = [
    'en',
    ...moment.locales().filter((name) => name === locale.toLowerCase() || name === locale.slice(0, 2)),
  ];
  return (
    languages.map((language) => moment(words, WITH_NAMES, language, true)).find((date) => date.isValid()) ?? 'syntax'
  );
}

/** Reads a date in the local time zone. Without `hasTime`, it is the day as written, whatever time and zone follow. */
export function parseDate(typed: string, hasTime: boolean, locale: string): Moment | DateProblem {
  if (typed.length > 100) return 'syntax';
  const text = toPlainText(typed);
  if (INSTANT.test(text)) {
    const instant = moment(text.toUpperCase(), moment.ISO_8601, true);
    return !instant.isValid() ? 'syntax' : hasTime ? instant : parseDay(text.slice(0, 10), locale);
  }
  const time = TIME.exec(text);
  const day = parseDay(time ? text.slice(0, time.index).replace(/,$/, '') : text, locale);
  if (typeof day === 'string' || !time) return day;
  const [written, minute, second] = [Number(time[1]), Number(time[2]), Number(time[3] ?? 0)];
  if (written > (time[4] ? 12 : 23) || minute > 59 || second > 59) return 'syntax';
  if (!hasTime) return day;
  const hour = time[4] ? (written % 12) + (/p/i.test(time[4]) ? 12 : 0) : written;
  const date = moment([day.year(), day.month(), day.date(), hour, minute, second]);
  // When clocks go forward, an hour does not exist, and Moment would move on to the next.
  return date.hour() === hour && date.minute() === minute ? date : 'skipped';
}
