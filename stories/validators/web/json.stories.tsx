import { json } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: json(),
  source: 'json()',
  code: 'ERR_JSON_FORMAT',
  widget: 'TextAreaField',
  accepted: ['{ "a": [1, null] }', '42'],
  refused: [
    ['{ a: 1 }', 'Mend the JSON at line 1, column 3.'],
    ['[1,\n2,]', 'Mend the JSON at line 2, column 3.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Web/json', tags: ['autodocs'] };

export const Try = stories.Try;
