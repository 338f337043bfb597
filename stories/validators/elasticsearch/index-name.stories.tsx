import { indexName } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: indexName(),
  source: 'indexName()',
  code: 'ERR_INDEX_NAME',
  accepted: ['logs-2026.03', '.internal', 'a+b'],
  refused: [
    ['Logs', 'Use lower case only.'],
    ['_logs', 'Do not start with "_".'],
    ['logs\u200b', 'Remove the invisible character, or type the value again.'],
    ['..', 'Use a name other than "." and "..".'],
    ['eu:logs*', 'Remove the * and the :.'],
    ['語'.repeat(86), 'Use at most 255 bytes.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Elasticsearch/indexName', tags: ['autodocs'] };

export const Try = stories.Try;
