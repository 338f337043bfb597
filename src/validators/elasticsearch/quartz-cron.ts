import type { ValidationError } from '../../core/internal';
import {
  DAY,
  HOUR,
  mendField,
  MINUTE,
  MONTH,
  numberIn,
  readEntry,
  SECOND,
  WEEKDAY,
  type CronField,
} from '../systems/cron-fields';

const DAY_OF_WEEK: CronField = { ...WEEKDAY, min: 1 };
const YEAR: CronField = { name: 'year', min: 1970, max: 2099 };
const FIELDS = [SECOND, MINUTE, HOUR, DAY, MONTH, DAY_OF_WEEK, YEAR];

const isName = (text: string) => /^[a-z]/.test(text);

function isEntry(field: CronField, entry: string): boolean {
  const { first, last, step } = readEntry(entry);
  if (first === undefined || step === 0) return false;
  if (first === '*' || first === '') return !(Number(step) > field.max);
  // Elasticsearch drops the step after a name, and cannot mix a name and a number.
  if ((isName(first) && step) || isName(first) !== isName(last ?? first)) return false;
  const [from, to] = [numberIn(field, first), numberIn(field, last ?? first)];
  // A falling range goes round, as from Friday to Monday. Years do not.
  return from <= to || (from > to && field !== YEAR);
}

/** The last day or some days before it, and the weekday that is nearest to a day. */
const isSpecialDay = (value: string) =>
  /^l(-([012]?\d|30))?w?$/.test(value) || (value.endsWith('w') && numberIn(DAY, value.slice(0, -1)) > 0);

/** Saturday, and a weekday's last or nth time in the month. */
const isSpecialWeekday = (value: string) =>
  value === 'l' || numberIn(DAY_OF_WEEK, value.replace(/(l|#[1-5])$/, '')) > 0;

function isGood(field: CronField, value: string): boolean {
  if (field === DAY && (value === '?' || isSpecialDay(value))) return true;
  if (field === DAY_OF_WEEK && (value === '?' || isSpecialWeekday(value))) return true;
  return value.split(',').every((entry) => isEntry(field, entry));
}

/** Checks the fields of a schedule in Quartz's dialect, which Elasticsearch reads. They come in lower case. */
export function checkQuartzCron(values: string[]): string | ValidationError | false {
  if (values.length !== 6 && values.length !== 7)
    return 'Enter six fields (second, minute, hour, day, month, weekday) and perhaps a year, such as 0 30 2 * * ?';
  const wrong = FIELDS.find((field, index) => !isGood(field, values[index] ?? '*'));
  if (wrong) return mendField(wrong);
  return (
    (values[3] === '?') === (values[5] === '?') && {
      field: DAY_OF_WEEK.name,
      message: 'Put ? in either the day of the month or the day of the week, and not in both.',
    }
  );
}
