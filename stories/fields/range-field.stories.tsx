import { seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'RangeField',
  asksFor: 'a rough amount',
  valueType: 'number',
  advice: 'Use `NumberField` where the exact value matters.',
  keywords: ['slider'],
  keyboard: { 'Left, Right': 'Changes the value by a step.', 'Home, End': 'Goes to the lowest or the highest value.' },
  screenReader: 'A slider, named by the label, with its value.',
  props: { path: 'priority', label: 'Priority', min: 0, max: 10 },
  stored: 7,
  showsStored: () => seesValue('Priority', '7'),
  keys: '{ArrowRight}{ArrowRight}',
  edited: 2,
});

export default { ...stories.meta, title: 'Widgets/RangeField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
