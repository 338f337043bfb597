import { minItems } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: minItems(2),
  source: 'minItems(2)',
  code: 'ERR_MIN_ITEMS',
  widget: 'ComboBoxField',
  accepted: [['a', 'b']],
  refused: [
    [['a'], 'Add at least 2 items.'],
    [[], 'Add at least 2 items.'],
    ['ab', 'Enter a list.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Lists/minItems', tags: ['autodocs'] };

export const Try = stories.Try;
