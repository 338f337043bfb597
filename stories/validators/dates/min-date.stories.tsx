import { minDate } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: minDate('2026-03-01'),
  source: "minDate('2026-03-01')",
  code: 'ERR_MIN_DATE',
  accepted: ['2026-03-01', '2027-01-01T00:00:00Z'],
  refused: [
    ['2026-02-28', 'Choose 2026-03-01 or later.'],
    ['2026-02-30', 'Enter a date such as 2026-03-01.'],
    ['soon', 'Enter a date such as 2026-03-01.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Dates/minDate', tags: ['autodocs'] };

export const Try = stories.Try;
