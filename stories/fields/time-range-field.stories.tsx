import { fillIn } from 'hookfields/testing';
import { press, saves, sees, seesError, seesNo } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'TimeRangeField',
  asksFor: 'a span of time, such as the last 7 days',
  valueType: '{ start, end } in date math',
  advice: 'Use `DateRangeField` for fixed days. The `dateMath` rule checks one expression in a `TextField`.',
  keywords: ['super date picker', 'relative time'],
  keyboard: {
    Tab: 'Goes through the quick selection, the ends, and "Edit as text".',
    Enter: 'On one of those buttons, opens it.',
    Escape: 'Closes what is open.',
  },
  screenReader:
    'A group, named by the label. "Edit as text" is a button that stays pressed while each end is a named text box.',
  props: { path: 'window', label: 'Time window' },
  role: 'group',
  stored: { start: 'now-7d', end: 'now' },
  showsStored: () => sees('Last 7 days'),
  keys: '{Tab}now-1h{Tab}now',
  edited: { start: 'now-1h', end: 'now' },
});

export default { ...stories.meta, title: 'Widgets/TimeRangeField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const QuickSelection = stories.variation(
  'The button at the start offers the usual ranges.',
  {},
  async (onSave) => {
    await press(/quick select/i);
    await press('Today');
    await seesNo('Commonly used');
    await saves(onSave, { window: { start: 'now/d', end: 'now/d' } });
  },
);

export const AnyDateMath = stories.variation('Any date math can be typed.', { isStored: true }, async (onSave) => {
  await press('Edit as text');
  await fillIn({ From: 'now+1d' });
  await seesError('To', 'The range must not end before it starts.');
  await fillIn({ From: 'now-1d/d+8h' });
  await saves(onSave, { window: { start: 'now-1d/d+8h', end: 'now' } });
});
