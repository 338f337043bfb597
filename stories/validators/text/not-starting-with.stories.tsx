import { notStartingWith } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: notStartingWith('.'),
  source: "notStartingWith('.')",
  code: 'ERR_FIRST_CHAR',
  accepted: ['logs', 'a.b'],
  refused: [['.kibana', 'Do not start with ".".']],
});

export default { ...stories.meta, title: 'Validators/Text/notStartingWith', tags: ['autodocs'] };

export const Try = stories.Try;
