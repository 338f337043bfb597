import { seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'RangeField',
  asksFor: 'a rough amount',
  valueType: 'number',
  advice: 'Use `NumberField` where the exact value matters.',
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
