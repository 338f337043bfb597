import { pattern } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: pattern(/^[a-z]+-\d+$/g),
  source: 'pattern(/^[a-z]+-\\d+$/g)',
  code: 'ERR_PATTERN',
  accepted: ['web-1', 'db-22'],
  refused: [
    ['web', 'Use the form ^[a-z]+-\\d+$'],
    ['Web-1', 'Use the form ^[a-z]+-\\d+$'],
  ],
});

export default { ...stories.meta, title: 'Validators/Text/pattern', tags: ['autodocs'] };

export const Try = stories.Try;
