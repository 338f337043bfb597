import { byRole } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'SuperSelectField',
  asksFor: 'a choice that needs explaining',
  valueType: 'value',
  advice: 'Use `SelectField` if the labels say enough, and `CardRadioGroupField` to keep the explanations in view.',
  keywords: ['dropdown', 'descriptions'],
  keyboard: {
    'Down, Up': 'Opens the list, and moves through it.',
    Enter: 'Chooses the highlighted option.',
    Escape: 'Closes the list.',
  },
  screenReader: 'A button that opens a list box. Its name holds the label and the option that is chosen.',
  props: {
    path: 'tier',
    label: 'Tier',
    options: [
      { value: 'hot', label: 'Hot', description: 'Recent data, on fast disks.' },
      { value: 'cold', label: 'Cold', description: 'Old data that is seldom searched.' },
    ],
  },
  role: 'button',
  stored: 'cold',
  showsStored: () => byRole('button', /Cold/),
  keys: '{ArrowDown}|{Enter}',
  edited: 'hot',
});

export default { ...stories.meta, title: 'Widgets/SuperSelectField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
