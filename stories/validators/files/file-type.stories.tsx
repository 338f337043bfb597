import { fileType } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: fileType(['.json', 'image/*']),
  source: "fileType(['.json', 'image/*'])",
  code: 'ERR_FILE_TYPE',
  widget: 'FilePickerField',
  accepted: [[new File([], 'DATA.JSON')], [new File([], 'logo.png', { type: 'image/png' })]],
  refused: [
    [
      [new File([], 'notes.txt', { type: 'text/plain' })],
      'notes.txt is of another type. Choose one of: .json, image/*.',
    ],
  ],
});

export default { ...stories.meta, title: 'Validators/Files/fileType', tags: ['autodocs'] };

export const Try = stories.Try;
