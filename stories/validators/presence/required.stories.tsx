import { required } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: required(),
  source: 'required()',
  code: 'ERR_FIELD_MISSING',
  accepted: ['a', 0, false],
  refused: [
    ['', 'Enter a value.'],
    ['  ', 'Enter a value.'],
    [null, 'Enter a value.'],
    [[], 'Enter a value.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Presence/required', tags: ['autodocs'] };

export const Try = stories.Try;
