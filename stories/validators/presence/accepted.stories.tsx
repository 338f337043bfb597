import { accepted } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: accepted(),
  source: 'accepted()',
  code: 'ERR_NOT_ACCEPTED',
  widget: 'CheckBoxField',
  props: { label: 'I agree' },
  accepted: [true],
  refused: [
    [false, 'Accept this to continue.'],
    ['true', 'Accept this to continue.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Presence/accepted', tags: ['autodocs'] };

export const Try = stories.Try;
