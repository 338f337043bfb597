import { seesChecked } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'RadioGroupField',
  asksFor: 'one of a few choices',
  valueType: 'value',
  advice: 'Use `SelectField` for more than about six choices, and `ButtonGroupField` to save height.',
  keywords: ['radio buttons'],
  keyboard: { 'Arrow keys': 'Moves to the next or the previous option, and chooses it.' },
  screenReader: 'A radio group, named by the label, with a radio button for each option.',
  props: {
    path: 'order',
    label: 'Sort order',
    options: [
      { value: 'asc', label: 'Oldest first' },
      { value: 'desc', label: 'Newest first' },
    ],
  },
  role: 'radiogroup',
  stored: 'asc',
  showsStored: () => seesChecked('radio', 'Oldest first'),
  keys: '{ArrowDown}',
  edited: 'desc',
});

export default { ...stories.meta, title: 'Widgets/RadioGroupField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
