import { uniqueItems } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: uniqueItems(),
  source: 'uniqueItems()',
  code: 'ERR_DUPLICATE_ITEM',
  widget: 'ComboBoxField',
  accepted: [['a', 'A']],
  refused: [[['a', 'b', 'a'], 'Remove the repeated item.']],
});

export default { ...stories.meta, title: 'Validators/Lists/uniqueItems', tags: ['autodocs'] };

export const Try = stories.Try;
