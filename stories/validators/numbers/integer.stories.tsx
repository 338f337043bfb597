import { integer } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: integer(),
  source: 'integer()',
  code: 'ERR_NOT_INT_NUMBER',
  accepted: [3, '-7', '2.0'],
  refused: [
    [1.5, 'Enter a whole number.'],
    ['0.1', 'Enter a whole number.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Numbers/integer', tags: ['autodocs'] };

export const Try = stories.Try;
