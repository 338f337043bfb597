import { indexTemplateName } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: indexTemplateName(),
  source: 'indexTemplateName()',
  code: 'ERR_INDEX_TEMPLATE_NAME',
  accepted: ['logs@custom', '-a/b'],
  refused: [
    ['Logs', 'Use lower case only.'],
    ['_logs', 'Do not start with "_".'],
    ['logs-*', 'Remove the *.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Elasticsearch/indexTemplateName', tags: ['autodocs'] };

export const Try = stories.Try;
