import { eachItem, lowercase } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: eachItem(lowercase()),
  source: 'eachItem(lowercase())',
  code: 'that of the rule',
  widget: 'ComboBoxField',
  accepted: [['logs', 'metrics'], []],
  refused: [[['logs', 'Metrics'], 'Use lower case only.']],
});

export default { ...stories.meta, title: 'Validators/Lists/eachItem', tags: ['autodocs'] };

export const Try = stories.Try;
