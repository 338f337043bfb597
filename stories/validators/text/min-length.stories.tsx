import { minLength } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: minLength(3),
  source: 'minLength(3)',
  code: 'ERR_MIN_LENGTH',
  accepted: ['abc', '日本語', ''],
  refused: [
    ['ab', 'Use at least 3 characters.'],
    ['👩‍👩‍👧👍', 'Use at least 3 characters.'],
    [42, 'Enter text.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Text/minLength', tags: ['autodocs'] };

export const Try = stories.Try;
