export type DateMathUnit = 'y' | 'M' | 'w' | 'd' | 'h' | 'H' | 'm' | 's';

/** Elasticsearch's date math, such as `now-7d/d` or `2026-03-01||+1M`. */
export interface DateMath {
  /** The instant that it starts from. A date with no offset is in UTC. */
  anchor: number | 'now';
  /** A step with no amount rounds to its unit. */
  steps: { unit: DateMathUnit; amount?: number }[];
}

const MAX_LENGTH = 1000;
const DAY = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?)?$/;
const TIME =
  /^(\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?)?(?:Z|([+-])(0\d|1[0-7]|18(?![:\d]*[1-9]))(?::?([0-5]\d))?)?$/;

/** Reads a date field's default formats: `strict_date_optional_time`, and then `epoch_millis`. */
function readAnchor(text: string): number {
  const [dayText = '', timeText = '00', extra] = text.split('T');
  const [, year, month = '01', day = '01'] = DAY.exec(dayText) ?? [];
  if (!year) return /^-?\d{1,16}(\.\d{1,6})?$/.test(text) ? +new Date(Number(text)) : NaN;
  const [, hour, minute = '00', second = '00', fraction = '', sign = '+', offsetHours = '00', offsetMinutes = '00'] =
    TIME.exec(timeText) ?? [];
  const wall = `${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  // `Date` rolls 30 February and 24:00 over.
  if (extra !== undefined || new Date(`${wall}Z`).toJSON() !== `${wall}Z`) return NaN;
  return Date.parse(`${wall}${sign}${offsetHours}:${offsetMinutes}`);
}

/** Gives the parts of an expression, or says how to mend it. */
export function readDateMath(text: string): DateMath | string {
  if (text.length > MAX_LENGTH) return `Use at most ${MAX_LENGTH} characters.`;
  const [, start = '', math = ''] = /^(now)(.*)$/s.exec(text) ?? /^(.*?)(?:\|\|(.*))?$/s.exec(text)!;
  const anchor = start === 'now' ? start : readAnchor(start);
  if (Number.isNaN(anchor))
    return /^\d{4}-\d\d[^|]*[+/-]\d*[yMwdhHms]$/.test(text)
      ? 'Put || between the date and the math, as in 2026-03-01||+1M.'
      : 'Start with now or with a date that exists, such as now-15m or 2026-03-01.';
  const steps: DateMath['steps'] = [];
  for (let rest = math; rest;) {
    const [step, sign, digits, unit] = /^(?:([+-])(\d*)|\/1?)([yMwdhHms])/.exec(rest) ?? [];
    if (!step) return 'Add with +1h, subtract with -1d, or round with /d. The units are y, M, w, d, h, m and s.';
    if (Number(digits) >= 2 ** 31) return 'Use a smaller number.';
    steps.push({ unit: unit as DateMathUnit, amount: sign ? Number(sign + (digits || 1)) : undefined });
    rest = rest.slice(step.length);
  }
  return { anchor, steps };
}
