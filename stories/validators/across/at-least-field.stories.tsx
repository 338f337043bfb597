import { atLeastField } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: atLeastField('lowest'),
  source: "atLeastField('lowest')",
  code: 'ERR_BELOW_FIELD',
  sibling: ['lowest', 'Lowest', '9'],
  accepted: [9, '10'],
  refused: [
    [8.5, 'Enter no less than Lowest.'],
    ['many', 'Enter a number or a date.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Across fields/atLeastField', tags: ['autodocs'] };

export const Try = stories.Try;
