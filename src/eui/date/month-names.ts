import moment from 'moment';
import type { MonthFinder } from '../../core/internal';

const plain = (name: string) =>
  name
    .toLowerCase()
    .replace(/[,. -]+/g, ' ')
    .trim();

/** A month's names, long and short: as the browser writes them, alone and in a date, and as the calendar does. */
function namesOf(month: number, locale: string): string[] {
  const date = new Date(2026, month, 1);
  const fromIntl = (['long', 'short'] as const).flatMap((style) =>
    [undefined, 'numeric' as const].map((day) => {
      const format = new Intl.DateTimeFormat([locale, 'en'], { calendar: 'gregory', month: style, day });
      return format.formatToParts(date).find(({ type }) => type === 'month')!.value;
    }),
  );
  return [...fromIntl, ...['MMMM', 'MMM'].map((format) => moment(date).locale(locale).format(format))].map(plain);
}

const byLocale = /* @__PURE__ */ new Map<string, string[][]>();

export const monthFinder =
  (locale: string): MonthFinder =>
  (word) => {
    const months = byLocale.get(locale) ?? Array.from({ length: 12 }, (_, month) => namesOf(month, locale));
    byLocale.set(locale, months);
    return months.findIndex((names) => names.includes(word)) + 1;
  };
