import { userEvent } from '@storybook/test';
import { byLabel, click, saves, seesValue, type } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'DatePickerField',
  asksFor: 'a date',
  valueType: "'2026-03-01', or an instant",
  advice:
    'Typed dates may be written in most ways. One that could be read in two, such as 01/02/2026, is an error. Use `UnitField` for a length of time.',
  keywords: ['calendar', 'datetime', 'time zone'],
  keyboard: {
    Down: 'Opens the calendar. The focus alone does not.',
    'Arrow keys, then Enter': 'In the calendar, picks a day.',
    Escape: 'Closes the calendar.',
  },
  screenReader: 'A text box, named by the label. The calendar is a dialog named "Calendar".',
  props: { path: 'expires', label: 'Expires' },
  stored: '2026-03-01',
  showsStored: () => seesValue('Expires', '2026-03-01'),
  keys: '24 Dec 2026',
  edited: '2026-12-24',
});

export default { ...stories.meta, title: 'Widgets/DatePickerField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const FromTheCalendar = stories.variation(
  'A click, or the down arrow, opens the calendar.',
  { isStored: true },
  async (onSave) => {
    await userEvent.click(await byLabel('Expires'));
    await click('option', /day-17/);
    await seesValue('Expires', '2026-03-17');
    await saves(onSave, { expires: '2026-03-17' });
  },
);

export const WithTime = stories.variation(
  'The time is local, and the value is in UTC.',
  { showTime: true },
  async (onSave) => {
    await type('Expires', '2026-03-01 14:30');
    await saves(onSave, { expires: new Date(2026, 2, 1, 14, 30).toISOString() });
  },
);

export const InATimeZone = stories.variation(
  "`timeZone` says whose clock is meant. EUI's `dateFormat` is both shown and read.",
  { showTime: true, timeZone: 'Asia/Tokyo', euiFieldProps: { dateFormat: 'DD/MM/YYYY' } },
  async (onSave) => {
    await type('Expires', '01/03/2026 14:30');
    await saves(onSave, { expires: '2026-03-01T05:30:00.000Z' });
  },
);
