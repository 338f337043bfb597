import { fileMode } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: fileMode(),
  source: 'fileMode()',
  code: 'ERR_FILE_MODE',
  accepted: ['644', '0750', '02775'],
  refused: [
    ['0689', 'Enter three or four digits from 0 to 7, such as 0644.'],
    ['64', 'Enter three or four digits from 0 to 7, such as 0644.'],
    ['u=rw', 'Enter three or four digits from 0 to 7, such as 0644.'],
    [420, 'Enter text.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Systems/fileMode', tags: ['autodocs'] };

export const Try = stories.Try;
