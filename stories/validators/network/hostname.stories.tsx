import { hostname } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: hostname(),
  source: 'hostname()',
  code: 'ERR_HOSTNAME',
  accepted: ['db-1.example.com', 'localhost', '3d.example'],
  refused: [
    ['-a.example', 'Enter a name such as db-1.example.com, in letters, digits, hyphens and dots.'],
    ['a_b.example', 'Enter a name such as db-1.example.com, in letters, digits, hyphens and dots.'],
    ['a..b', 'Enter a name such as db-1.example.com, in letters, digits, hyphens and dots.'],
    ['192.0.2.1', 'Enter a name such as db-1.example.com, in letters, digits, hyphens and dots.'],
    ['example.com.', 'Remove the dot at the end.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Network/hostname', tags: ['autodocs'] };

export const Try = stories.Try;
