import { seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'SelectField',
  asksFor: 'one of many choices',
  valueType: 'value',
  advice: 'Use `RadioGroupField` for a few choices, and `ComboBoxField` if people need to search.',
  keywords: ['dropdown', 'enum'],
  keyboard: {
    'Down, Up': 'Chooses the next or the previous option.',
    Space: 'Opens the list.',
    'A letter': 'Chooses the next option that starts with it.',
  },
  screenReader: "The browser's own drop-down list, named by the label, with the option that is chosen.",
  props: {
    path: 'shards',
    label: 'Shards',
    options: [
      { value: 1, label: 'One' },
      { value: 3, label: 'Three' },
      { value: 5, label: 'Five' },
    ],
  },
  stored: 5,
  showsStored: () => seesValue('Shards', '5'),
  keys: '{ArrowDown}',
  edited: 1,
});

export default { ...stories.meta, title: 'Widgets/SelectField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
