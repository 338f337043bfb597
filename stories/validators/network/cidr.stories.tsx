import { cidr } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: cidr({ kind: 'network' }),
  source: "cidr({ kind: 'network' })",
  code: 'ERR_CIDR',
  accepted: ['192.0.2.0/24', '0.0.0.0/0', '2001:db8::/32'],
  refused: [
    ['192.0.2.77/26', 'This is a host. Its network is 192.0.2.64/26.'],
    ['192.0.2.0/33', 'Use a prefix length of at most 32.'],
    ['192.0.2.0', 'Enter an address and a prefix length, such as 192.0.2.0/24.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Network/cidr', tags: ['autodocs'] };

export const Try = stories.Try;
