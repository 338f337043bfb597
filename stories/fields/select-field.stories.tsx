import { seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'SelectField',
  asksFor: 'one of many choices',
  valueType: 'value',
  advice: 'Use `RadioGroupField` for a few choices, and `ComboBoxField` if people need to search.',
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
