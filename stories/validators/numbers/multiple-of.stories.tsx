import { multipleOf } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: multipleOf(0.1),
  source: 'multipleOf(0.1)',
  code: 'ERR_MULTIPLE_OF',
  accepted: [0.3, 0, '-12.7'],
  refused: [
    [0.35, 'Enter a multiple of 0.1.'],
    [1e-9, 'Enter a multiple of 0.1.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Numbers/multipleOf', tags: ['autodocs'] };

export const Try = stories.Try;
