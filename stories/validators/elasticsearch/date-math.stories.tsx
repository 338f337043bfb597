import { dateMath } from 'hookfields/validators';
import { validatorStories } from '../../support/validator-stories';

const stories = validatorStories({
  rule: dateMath(),
  source: 'dateMath()',
  code: 'ERR_DATE_MATH',
  accepted: ['now-7d/d', '2026-03-01||+1M', '2026-03-01T14:30:00Z'],
  refused: [
    ['yesterday', 'Start with now or with a date that exists, such as now-15m or 2026-03-01.'],
    ['2026-03-01+1M', 'Put || between the date and the math, as in 2026-03-01||+1M.'],
    ['now-1.5h', 'Add with +1h, subtract with -1d, or round with /d. The units are y, M, w, d, h, m and s.'],
  ],
});

export default { ...stories.meta, title: 'Validators/Elasticsearch/dateMath', tags: ['autodocs'] };

export const Try = stories.Try;
