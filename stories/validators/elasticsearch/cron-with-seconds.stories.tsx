import { cron } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: cron({ seconds: true }),
  source: 'cron({ seconds: true })',
  code: 'ERR_CRON',
  accepted: ['0 30 1 * * ?', '0 0 9 ? * MON#1', '0 0 0 L * ? 2030'],
  refused: [
    [
      '30 1 * * *',
      'Enter six fields (second, minute, hour, day, month, weekday) and perhaps a year, such as 0 30 2 * * ?',
    ],
    ['0 30 1 * * *', 'Put ? in either the day of the month or the day of the week, and not in both.'],
    ['0 0 9 ? * 0', 'Mend the day of the week field.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Elasticsearch/cron with seconds', tags: ['autodocs'] };

export const Try = stories.Try;
