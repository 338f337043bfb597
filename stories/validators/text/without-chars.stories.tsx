import { withoutChars } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: withoutChars('#? '),
  source: "withoutChars('#? ')",
  code: 'ERR_INVALID_CHARS',
  accepted: ['logs-2026'],
  refused: [
    ['a#b', 'Remove the #.'],
    ['why not?', 'Remove the ? and the spaces.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Text/withoutChars', tags: ['autodocs'] };

export const Try = stories.Try;
