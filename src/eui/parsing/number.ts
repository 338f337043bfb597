import { toPlainText } from '../../core/internal';

export type NumberProblem = 'syntax' | 'separator' | 'precision';

const MAX_LENGTH = 400;
const notations = new Map<string, { decimal: string; group: string; digits: string[]; grouping: Intl.NumberFormat }>();

function notationOf(locale: string) {
  let notation = notations.get(locale);
  if (!notation) {
    const local = new Intl.NumberFormat([locale, 'en']);
    const part = (type: string) =>
      toPlainText(local.formatToParts(1234567.5).find((part) => part.type === type)!.value) || ' ';
    const digits = Array.from({ length: 10 }, (_, digit) => local.format(digit));
    const grouping = new Intl.NumberFormat([locale, 'en'], { useGrouping: true, numberingSystem: 'latn' });
    notations.set(
      locale,
      (notation = { decimal: part('decimal'), group: part('group').replace('’', "'"), digits, grouping }),
    );
  }
  return notation;
}

/** Writes a number, or text that holds one in plain notation, as `parseNumber` will read it. */
export const formatNumber = (number: number | string, locale: string): string =>
  String(number).replace('.', notationOf(locale).decimal);

/** Whether a whole number's separators stand where the locale puts them, or between every three digits. */
function isWellGrouped(whole: string, locale: string): boolean {
  const { group, grouping } = notationOf(locale);
  const parts = whole.split(whole.includes(' ') ? ' ' : group);
  if (parts.length === 1) return /^\d*$/.test(whole);
  if (!parts.every((part) => /^\d+$/.test(part)) || whole[0] === '0') return false;
  const inThrees = parts.every((part, index) => (index ? part.length === 3 : part.length <= 3));
  return (
    inThrees ||
    grouping
      .format(BigInt(parts.join('')))
      .split(/\D/)
      .join() === parts.join()
  );
}

const significant = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/**
 * Reads a number as `locale` writes it. The usual parsers drop a thousands separator wherever it stands, which reads an
 * English "1,5" as 15. Here that is a problem to report.
 */
export function parseNumber(typed: string, locale: string): number | NumberProblem {
  if (typed.length > MAX_LENGTH) return 'syntax';
  const { decimal, digits } = notationOf(locale);
  const text = digits
    .reduce((text, digit, value) => text.replaceAll(digit, String(value)), toPlainText(typed))
    .replaceAll('’', "'");
  const match = /^([+-]?)([\d.,' \u066b\u066c]+)(e[+-]?\d+)?$/i.exec(text);
  if (!match || !/\d/.test(match[2]!)) return 'syntax';
  const [whole = '', fraction = '', extra] = match[2]!.split(decimal);
  if (extra !== undefined || /\D/.test(fraction) || !isWellGrouped(whole, locale)) return 'separator';
  const written = `${match[1]}${whole.replace(/\D/g, '') || 0}.${fraction}${match[3] ?? ''}`;
  const number = Number(written);
  return Number.isFinite(number) && significant(written) === significant(number.toExponential())
    ? number || 0
    : 'precision';
}
