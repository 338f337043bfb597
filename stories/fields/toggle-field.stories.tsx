import { seesChecked } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'ToggleField',
  asksFor: 'on or off',
  valueType: 'boolean',
  advice: 'Use `CheckBoxField` for a confirmation, and `RadioGroupField` if the two sides need names.',
  keywords: ['switch', 'boolean'],
  keyboard: { 'Space, Enter': 'Turns it on or off.' },
  screenReader: 'A switch, named by the label, that is on or off.',
  props: { path: 'enabled', label: 'Enabled' },
  role: 'switch',
  emptyOutput: false,
  stored: true,
  showsStored: () => seesChecked('switch', 'Enabled'),
  keys: ' ',
  edited: true,
});

export default { ...stories.meta, title: 'Widgets/ToggleField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
