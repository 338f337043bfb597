import { portRange } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: portRange(),
  source: 'portRange()',
  code: 'ERR_PORT_RANGE',
  accepted: ['9200-9300', '443'],
  refused: [
    ['9300-9200', 'Put the lower port first.'],
    ['9200\u20139300', 'Replace the typographic dash with a plain hyphen (-).'],
    ['9200-', 'Enter a port from 1 to 65535, or a range such as 9200-9300.'],
    ['1-2-3', 'Enter a port from 1 to 65535, or a range such as 9200-9300.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Network/portRange', tags: ['autodocs'] };

export const Try = stories.Try;
