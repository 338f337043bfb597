import { uniqueInRows } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: uniqueInRows(),
  source: 'uniqueInRows()',
  code: 'ERR_DUPLICATE_ROW',
  inRows: true,
  accepted: [
    ['a', 'b'],
    ['', ''],
  ],
  refused: [[['a', 'b', 'a'], 'Another row has this value. Change one of them.']],
});

export default { ...stories.meta, title: 'Validators/Across fields/uniqueInRows', tags: ['autodocs'] };

export const Try = stories.Try;
