import { macAddress } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: macAddress(),
  source: 'macAddress()',
  code: 'ERR_MAC_ADDRESS',
  accepted: ['00:00:5e:00:53:01', '00-00-5E-00-53-AF'],
  refused: [
    ['00:00:5e:00:53', 'Enter six pairs of digits, such as 00:00:5e:00:53:01.'],
    ['00:00-5e:00:53:01', 'Enter six pairs of digits, such as 00:00:5e:00:53:01.'],
    ['00:00:5g:00:53:01', 'Enter six pairs of digits, such as 00:00:5e:00:53:01.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Network/macAddress', tags: ['autodocs'] };

export const Try = stories.Try;
