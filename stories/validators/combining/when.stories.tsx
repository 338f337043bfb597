import { required, when } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: when(({ sibling }) => sibling('protocol') === 'https', required()),
  source: "when(({ sibling }) => sibling('protocol') === 'https', required())",
  code: 'that of the rule',
  sibling: ['protocol', 'Protocol', 'https'],
  accepted: ['node.pem'],
  refused: [['', 'Enter a value.']],
});

export default { ...stories.meta, title: 'Validators/Combining/when', tags: ['autodocs'] };

export const Try = stories.Try;
