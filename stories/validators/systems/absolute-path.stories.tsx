import { absolutePath } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: absolutePath(),
  source: 'absolutePath()',
  code: 'ERR_ABSOLUTE_PATH',
  accepted: ['/', '/srv/my data'],
  refused: [
    ['srv/data', 'Start with a slash, as in /var/lib/app.'],
    ['~/data', 'Start with a slash, as in /var/lib/app.'],
    [' /srv', 'Remove the space at the start or end.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Systems/absolutePath', tags: ['autodocs'] };

export const Try = stories.Try;
