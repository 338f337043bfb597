import { cron } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: cron(),
  source: 'cron()',
  code: 'ERR_CRON',
  accepted: ['30 2 * * 1-5', '*/15 0,12 1 jan sun', '0 0 * * 7', '@daily'],
  refused: [
    ['60 * * * *', 'Mend the minute field.'],
    ['*/0 * * * *', 'Mend the minute field.'],
    ['0 0 L * *', 'Mend the day of the month field.'],
    ['0 0 0 * *', 'Mend the day of the month field.'],
    ['0 0 12 * * *', 'Enter five fields (minute, hour, day, month, weekday), such as 30 2 * * 1-5.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Systems/cron', tags: ['autodocs'] };

export const Try = stories.Try;
