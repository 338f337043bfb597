import { maxItems } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: maxItems(2),
  source: 'maxItems(2)',
  code: 'ERR_MAX_ITEMS',
  widget: 'ComboBoxField',
  accepted: [['a', 'b'], []],
  refused: [[['a', 'b', 'c'], 'Keep at most 2 items.']],
});

export default { ...stories.meta, title: 'Validators/Lists/maxItems', tags: ['autodocs'] };

export const Try = stories.Try;
