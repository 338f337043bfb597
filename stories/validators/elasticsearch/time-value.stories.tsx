import { timeValue } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: timeValue(),
  source: 'timeValue()',
  code: 'ERR_TIME_VALUE',
  accepted: ['30s', '500micros', '0', '-1'],
  refused: [
    ['1.5h', 'Use a whole number with no separators, such as 90s for 1.5m.'],
    ['30S', 'Write the unit in lower case. m is minutes, and there are no months.'],
    ['30', 'Enter a whole number and then d, h, m, s, ms, micros or nanos, such as 30s.'],
    ['2w', 'Enter a whole number and then d, h, m, s, ms, micros or nanos, such as 30s.'],
    ['-5s', 'Enter a whole number and then d, h, m, s, ms, micros or nanos, such as 30s.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Elasticsearch/timeValue', tags: ['autodocs'] };

export const Try = stories.Try;
