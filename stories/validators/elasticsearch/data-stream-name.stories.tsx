import { dataStreamName } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: dataStreamName(),
  source: 'dataStreamName()',
  code: 'ERR_DATA_STREAM_NAME',
  accepted: ['logs-nginx.access-default', '.audit'],
  refused: [
    ['.ds-logs', 'Do not start with ".ds-".'],
    ['Logs', 'Use lower case only.'],
    ['logs-*', 'Remove the *.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Elasticsearch/dataStreamName', tags: ['autodocs'] };

export const Try = stories.Try;
