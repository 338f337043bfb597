import { maxFileSize } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: maxFileSize(1024),
  source: 'maxFileSize(1024)',
  code: 'ERR_FILE_SIZE',
  widget: 'FilePickerField',
  accepted: [[new File(['x'.repeat(1024)], '1024-bytes.txt')]],
  refused: [
    [[new File(['x'.repeat(1025)], '1025-bytes.txt')], '1025-bytes.txt is too large. Choose a file of 1 KiB or less.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Files/maxFileSize', tags: ['autodocs'] };

export const Try = stories.Try;
