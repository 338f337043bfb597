import { fillIn } from 'hookfields/testing';
import { saves, seesError, seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'DateRangeField',
  asksFor: 'a first and a last date',
  valueType: '{ start, end }',
  advice:
    'Use `TimeRangeField` for a range that moves with the clock, and two `DatePickerField`s if an end may stay open.',
  keywords: ['calendar', 'period', 'from to'],
  keyboard: {
    Tab: 'Goes from the start to the end.',
    Down: 'Opens the calendar for that end.',
    Escape: 'Closes the calendar.',
  },
  screenReader: 'A group, named by the label, with a named text box for each end.',
  props: { path: 'freeze', label: 'Change freeze' },
  role: 'group',
  stored: { start: '2026-03-01', end: '2026-03-07' },
  showsStored: () => seesValue('To', '2026-03-07'),
  keys: '20 Dec 2026{Tab}4 Jan 2027',
  edited: { start: '2026-12-20', end: '2027-01-04' },
});

export default { ...stories.meta, title: 'Widgets/DateRangeField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const WithTimes = stories.variation(
  'The times are those of `timeZone`, and the values are in UTC.',
  { showTime: true, timeZone: 'Asia/Tokyo' },
  async (onSave) => {
    await fillIn({ From: '2026-03-01 09:00' });
    await seesError('To', 'Enter both ends of the range.');
    await fillIn({ To: '2026-03-01 18:00' });
    await saves(onSave, { freeze: { start: '2026-03-01T00:00:00.000Z', end: '2026-03-01T09:00:00.000Z' } });
  },
);
