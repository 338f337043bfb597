import { email } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: email(),
  source: 'email()',
  code: 'ERR_EMAIL',
  accepted: ['name@example.com', 'first.last+tag@mail.example.org', 'root@localhost'],
  refused: [
    ['name', 'Enter one address, such as name@example.com.'],
    ['a..b@example.com', 'Enter one address, such as name@example.com.'],
    ['a@-example.com', 'Enter one address, such as name@example.com.'],
    ['a@b@example.com', 'Enter one address, such as name@example.com.'],
    ['name@example.com\u00a0', 'Remove the space at the start or end.'],
    [{}, 'Enter text.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Web/email', tags: ['autodocs'] };

export const Try = stories.Try;
