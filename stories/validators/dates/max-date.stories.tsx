import { maxDate } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: maxDate('2026-12-31'),
  source: "maxDate('2026-12-31')",
  code: 'ERR_MAX_DATE',
  widget: 'DatePickerField',
  accepted: ['2026-12-31', '2024-02-29'],
  refused: [['2027-01-01', 'Choose 2026-12-31 or earlier.']],
});

export default { ...stories.meta, title: 'Validators/Dates/maxDate', tags: ['autodocs'] };

export const Try = stories.Try;
