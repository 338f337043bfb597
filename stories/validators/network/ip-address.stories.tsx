import { ipAddress } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: ipAddress(),
  source: 'ipAddress()',
  code: 'ERR_IP_ADDRESS',
  accepted: ['192.0.2.1', '2001:db8::1', '::ffff:192.0.2.1'],
  refused: [
    ['192.0.2.256', 'Enter an IP address such as 192.0.2.1.'],
    ['192.0.2', 'Enter an IP address such as 192.0.2.1.'],
    ['192.0.02.1', 'Enter an IP address such as 192.0.2.1.'],
    ['1::2::3', 'Enter an IP address such as 192.0.2.1.'],
    ['１９２.0.2.1', 'Use plain characters: 192.0.2.1'],
  ],
});

export default { ...stories.meta, title: 'Validators/Network/ipAddress', tags: ['autodocs'] };

export const Try = stories.Try;
