import { maxLength } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: maxLength(3),
  source: 'maxLength(3)',
  code: 'ERR_MAX_LENGTH',
  accepted: ['abc', '👩‍👩‍👧👍🇳🇿'],
  refused: [['abcd', 'Use at most 3 characters.']],
});

export default { ...stories.meta, title: 'Validators/Text/maxLength', tags: ['autodocs'] };

export const Try = stories.Try;
