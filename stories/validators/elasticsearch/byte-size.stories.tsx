import { byteSize } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: byteSize(),
  source: 'byteSize()',
  code: 'ERR_BYTE_SIZE',
  accepted: ['512mb', '1.5GB', '10k', '-1'],
  refused: [
    ['1,5gb', 'Remove the comma: write 1500mb or 1.5gb.'],
    ['512', 'Enter a number and then b, kb, mb, gb, tb or pb, such as 512mb.'],
    ['1.5b', 'Use a whole number of bytes.'],
    ['5mib', 'Enter a number and then b, kb, mb, gb, tb or pb, such as 512mb.'],
    ['-2gb', 'Enter a number and then b, kb, mb, gb, tb or pb, such as 512mb.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Elasticsearch/byteSize', tags: ['autodocs'] };

export const Try = stories.Try;
