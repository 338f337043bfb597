import { indexPattern } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: indexPattern(),
  source: 'indexPattern()',
  code: 'ERR_INDEX_PATTERN',
  accepted: ['logs-*', 'logs-*,-logs-old', 'eu:metrics'],
  refused: [
    ['logs?', 'Remove the ?.'],
    ['a, b', 'Remove the spaces.'],
    ['a\u00a0b', 'Remove the spaces.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Elasticsearch/indexPattern', tags: ['autodocs'] };

export const Try = stories.Try;
