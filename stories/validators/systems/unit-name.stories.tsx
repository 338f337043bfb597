import { unitName } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: unitName({ types: ['service', 'timer'] }),
  source: "unitName({ types: ['service', 'timer'] })",
  code: 'ERR_UNIT_NAME',
  accepted: ['nginx.service', 'getty@tty1.service', 'backup@.timer'],
  refused: [
    ['nginx', 'End with one of: .service .timer'],
    ['ssh.socket', 'End with one of: .service .timer'],
    ['my app.service', 'Before the suffix, use letters, digits and : _ . \\ -'],
    ['@a.service', 'Before the suffix, use letters, digits and : _ . \\ -'],
  ],
});

export default { ...stories.meta, title: 'Validators/Systems/unitName', tags: ['autodocs'] };

export const Try = stories.Try;
