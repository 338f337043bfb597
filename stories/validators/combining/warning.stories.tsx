import { minLength, warning } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: warning(minLength(12)),
  source: 'warning(minLength(12))',
  code: 'that of the rule',
  isWarning: true,
  accepted: ['a long enough phrase'],
  refused: [['short', 'Use at least 12 characters.']],
});

export default { ...stories.meta, title: 'Validators/Combining/warning', tags: ['autodocs'] };

export const Try = stories.Try;
