import { seesChecked } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'CheckBoxField',
  asksFor: 'a confirmation',
  valueType: 'boolean',
  advice:
    'Use `ToggleField` for a setting, and `CheckBoxGroupField` for several boxes. The `accepted` rule insists on a tick.',
  keywords: ['tick', 'boolean', 'consent'],
  keyboard: { Space: 'Ticks or clears it.' },
  screenReader: 'A checkbox, named by the label, that is checked or not.',
  props: { path: 'confirmed', label: 'I have made a backup' },
  role: 'checkbox',
  emptyOutput: false,
  stored: true,
  showsStored: () => seesChecked('checkbox', 'I have made a backup'),
  keys: ' ',
  edited: true,
});

export default { ...stories.meta, title: 'Widgets/CheckBoxField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
