import { anyOf, ipAddress, macAddress } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: anyOf(ipAddress(), macAddress()),
  source: 'anyOf(ipAddress(), macAddress())',
  code: 'ERR_ANY_OF',
  accepted: ['192.0.2.1', '00:00:5e:00:53:01'],
  refused: [
    ['printer', 'Enter an IP address such as 192.0.2.1. Or: Enter six pairs of digits, such as 00:00:5e:00:53:01.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Combining/anyOf', tags: ['autodocs'] };

export const Try = stories.Try;
