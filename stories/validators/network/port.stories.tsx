import { port } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: port(),
  source: 'port()',
  code: 'ERR_PORT',
  accepted: [1, '9200', 65535],
  refused: [
    [0, 'Enter a whole number from 1 to 65535.'],
    ['65536', 'Enter a whole number from 1 to 65535.'],
    [80.5, 'Enter a whole number from 1 to 65535.'],
    ['９２００', 'Use plain characters: 9200'],
  ],
});

export default { ...stories.meta, title: 'Validators/Network/port', tags: ['autodocs'] };

export const Try = stories.Try;
