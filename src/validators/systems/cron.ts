import { CronPattern } from 'croner';
import { formatRule, type RuleOptions, type Validator } from '../define';

const NICKNAME = /^@(reboot|yearly|annually|monthly|weekly|daily|midnight|hourly)$/;
const FIELDS = ['minute', 'hour', 'day of the month', 'month', 'day of the week'];
/** The parser knows extensions (`L`, `W`, `#`, `?`) that cron itself does not. */
const ENTRY = /^(\*|(\d{1,2}|[a-z]{3})(-(\d{1,2}|[a-z]{3}))?)(\/\d{1,2})?$/i;

function isGood(field: string, index: number): boolean {
  try {
    new CronPattern(FIELDS.map((_, at) => (at === index ? field : '*')).join(' '));
    return field.split(',').every((entry) => ENTRY.test(entry));
  } catch {
    return false;
  }
}

/** Refuses text that is no schedule by crontab(5): five fields, or a nickname such as `@daily`. The error names the `field`. */
export const cron = (options?: RuleOptions): Validator =>
  formatRule('ERR_CRON', options, (text) => {
    if (NICKNAME.test(text)) return;
    const fields = text.length > 1000 ? [] : text.split(/[ \t]+/);
    if (fields.length !== 5) return 'Enter five fields (minute, hour, day, month, weekday), such as 30 2 * * 1-5.';
    const field = FIELDS[fields.findIndex((value, index) => !isGood(value, index))];
    return field !== undefined && { field, message: `Mend the ${field} field.` };
  });
