import { requiredWith } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: requiredWith('host'),
  source: "requiredWith('host')",
  code: 'ERR_REQUIRED_WITH',
  sibling: ['host', 'Host', 'cache-1'],
  accepted: ['6379'],
  refused: [['', 'Enter a value, since Host is set.']],
});

export default { ...stories.meta, title: 'Validators/Across fields/requiredWith', tags: ['autodocs'] };

export const Try = stories.Try;
