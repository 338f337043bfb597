import { oneOf } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: oneOf(['hot', 'warm', 1]),
  source: "oneOf(['hot', 'warm', 1])",
  code: 'ERR_ONE_OF',
  accepted: ['hot', 1],
  refused: [
    ['Hot', 'Use one of: hot, warm, 1.'],
    ['1', 'Use one of: hot, warm, 1.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Text/oneOf', tags: ['autodocs'] };

export const Try = stories.Try;
