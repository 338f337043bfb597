import { sameAs } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: sameAs('email'),
  source: "sameAs('email')",
  code: 'ERR_NOT_SAME',
  sibling: ['email', 'Email', 'a@example.com'],
  accepted: ['a@example.com', ''],
  refused: [['b@example.com', 'Enter the same as in Email.']],
});

export default { ...stories.meta, title: 'Validators/Across fields/sameAs', tags: ['autodocs'] };

export const Try = stories.Try;
