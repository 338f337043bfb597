import { regex } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: regex(),
  source: 'regex()',
  code: 'ERR_REGEX',
  accepted: ['^logs-\\d+$'],
  refused: [
    ['(a', 'Mend the regular expression: Unterminated group.'],
    ['*a', 'Mend the regular expression: Nothing to repeat.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Web/regex', tags: ['autodocs'] };

export const Try = stories.Try;
