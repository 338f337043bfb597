import { max } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: max(10, { exclusive: true }),
  source: 'max(10, { exclusive: true })',
  code: 'ERR_MAX',
  accepted: [9.99, '-4'],
  refused: [
    [10, 'Enter less than 10.'],
    ['1e3', 'Enter less than 10.'],
    ['0x1', 'Enter a number in plain digits, such as 1500 or 1.5.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Numbers/max', tags: ['autodocs'] };

export const Try = stories.Try;
