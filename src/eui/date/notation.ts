import moment from 'moment';
import {
  hasTime,
  MINUTE,
  parseDate,
  toPlainText,
  type DateProblem,
  type DateSettings,
  type FieldDate,
  type WrittenDate,
} from '../../core/internal';
import { monthFinder } from './month-names';

const DAY_FORMAT = 'YYYY-MM-DD';

export interface NotationSettings extends DateSettings {
  locale: string;
  euiFieldProps?: DateSettings['euiFieldProps'] & { dateFormat?: string | string[]; timeFormat?: string };
}

/** The tokens of one of Moment's formats, with a locale's own, such as `L`, spelled out. */
const tokensOf = (format: string, locale: string) =>
  format
    .replace(/\[.*?\]|LTS?|L{1,4}|l{1,4}/g, (token) =>
      token[0] === '['
        ? ''
        : moment()
            .locale(locale)
            .localeData()
            .longDateFormat(token as 'L'),
    )
    .replace(/\[.*?\]/g, '');

/** A format, and the same without the zero before a day, a month or an hour. */
const withoutZeros = (format: string) =>
  [/(?<!D)DD(?!D)/, /(?<!M)MM(?!M)/, /HH|hh/].reduce(
    (formats, token) => formats.flatMap((one) => [one, one.replace(token, (letters) => letters[0]!)]),
    [format],
  );

/** How a date is written in the input and read from it: in ISO 8601's order, unless EUI's formats are given. */
export function dateNotation(settings: NotationSettings) {
  const { dateFormat, timeFormat } = settings.euiFieldProps ?? {};
  const isGiven = !!(dateFormat ?? timeFormat);
  // Our own format is in Latin digits, whichever locale the application has given Moment.
  const locale = isGiven ? settings.locale : 'en';
  const dayFormats = [dateFormat ?? DAY_FORMAT].flat();
  const formats = dayFormats.map((format) =>
    hasTime(settings) && !/[Hhk]/.test(tokensOf(format, locale)) ? `${format} ${timeFormat ?? 'HH:mm'}` : format,
  );

  function readAsGiven(text: string): WrittenDate | undefined {
    for (const format of [...formats, ...dayFormats].flatMap(withoutZeros)) {
      const date = moment.utc(text, format, locale, true);
      const offset = /[ZXx]/.test(tokensOf(format, locale)) ? 0 : undefined;
      if (date.isValid()) return { wall: +date, hasTime: hasTime(settings), offset };
    }
  }

  return {
    format: formats[0]!,
    write({ wall, instant = wall }: FieldDate): string {
      const date = moment(instant).utcOffset((wall - instant) / MINUTE);
      return date.locale(locale).format(formats[0] + (!isGiven && date.second() ? ':ss' : ''));
    },
    read(typed: string): WrittenDate | DateProblem {
      const text = toPlainText(typed.slice(0, 101));
      const asGiven = isGiven && readAsGiven(text);
      if (asGiven) return asGiven;
      // Where the format says which of the day and the month comes first, no other order is guessed at.
      if (dateFormat && /^\d\d?[-/.] ?\d/.test(text)) return 'syntax';
      return parseDate(typed, monthFinder(settings.locale));
    },
  };
}
