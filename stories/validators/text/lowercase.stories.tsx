import { lowercase } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: lowercase(),
  source: 'lowercase()',
  code: 'ERR_LOWERCASE_STRING',
  accepted: ['logs-1', 'straße'],
  refused: [
    ['Logs', 'Use lower case only.'],
    ['École', 'Use lower case only.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Text/lowercase', tags: ['autodocs'] };

export const Try = stories.Try;
