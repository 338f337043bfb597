import { min } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: min(1),
  source: 'min(1)',
  code: 'ERR_MIN',
  accepted: [1, '2.5', ' 42 '],
  refused: [
    [0, 'Enter 1 or more.'],
    ['-3', 'Enter 1 or more.'],
    ['12abc', 'Enter a number in plain digits, such as 1500 or 1.5.'],
    ['1e', 'Enter a number in plain digits, such as 1500 or 1.5.'],
    [NaN, 'Enter a number in plain digits, such as 1500 or 1.5.'],
    [Infinity, 'Enter a number in plain digits, such as 1500 or 1.5.'],
    ['1,500', 'Enter a number in plain digits, such as 1500 or 1.5.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Numbers/min', tags: ['autodocs'] };

export const Try = stories.Try;
