import type { RuleOptions, Validator } from '../define';
import { checkQuartzCron } from '../elasticsearch/quartz-cron';
import { formatRule } from '../format-rule';
import { DAY, HOUR, mendField, MINUTE, MONTH, numberIn, readEntry, WEEKDAY, type CronField } from './cron-fields';

export interface CronOptions extends RuleOptions {
  /**
   * Wants Elasticsearch's schedule instead, as for snapshots and watches: seconds first, perhaps a year last, `?` in one
   * of the two day fields, weekdays from 1 (Sunday) to 7, and `L`, `W` and `#`.
   */
  seconds?: boolean;
}

const NICKNAME = /^@(reboot|yearly|annually|monthly|weekly|daily|midnight|hourly)$/;
const FIELDS = [MINUTE, HOUR, DAY, MONTH, WEEKDAY];
const MAX_LENGTH = 1000;

/** cron itself lets a falling range and an overlong step pass, and then does not run when they say. */
function isEntry(field: CronField, entry: string): boolean {
  const { first = '', last, step } = readEntry(entry);
  if (step === 0 || Number(step) > field.max - field.min + 1) return false;
  if (first === '*') return true;
  if (!last) return !step && numberIn(field, first) >= 0;
  return numberIn(field, first) <= numberIn(field, field === WEEKDAY && last === 'sun' ? '7' : last);
}

function checkCrontab(values: string[]) {
  if (values.length !== 5) return 'Enter five fields (minute, hour, day, month, weekday), such as 30 2 * * 1-5.';
  const wrong = FIELDS.find((field, index) => !values[index]!.split(',').every((entry) => isEntry(field, entry)));
  return wrong && mendField(wrong);
}

/** Refuses text that is no schedule by crontab(5): five fields, or a nickname such as `@daily`. The error names the `field`. */
export const cron = (options?: CronOptions): Validator =>
  formatRule('ERR_CRON', options, (text) => {
    if (text.length > MAX_LENGTH) return `Use at most ${MAX_LENGTH} characters.`;
    const values = text.toLowerCase().split(/[ \t]+/);
    return options?.seconds ? checkQuartzCron(values) : !NICKNAME.test(text) && checkCrontab(values);
  });
