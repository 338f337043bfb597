import { seesChecked } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'CheckBoxGroupField',
  asksFor: 'some of a few choices',
  valueType: 'value[]',
  advice: 'Use `MultiSelectField` for more than about eight choices.',
  keywords: ['checklist'],
  keyboard: { Tab: 'Goes to the next box.', Space: 'Ticks or clears it.' },
  screenReader: 'A group, named by the label, with a checkbox for each option.',
  props: { path: 'roles', label: 'Node roles', options: ['master', 'data', 'ingest'] },
  role: 'group',
  emptyOutput: [],
  stored: ['ingest'],
  showsStored: () => seesChecked('checkbox', 'ingest'),
  keys: ' {Tab} ',
  edited: ['master', 'data'],
});

export default { ...stories.meta, title: 'Widgets/CheckBoxGroupField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
