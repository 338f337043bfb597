import { press, saves, seesError, seesValue, type } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'KeyValueField',
  asksFor: 'names with values',
  valueType: 'Record<string, string>',
  dataType: 'Record<string, string>',
  advice: 'Use `ArrayRows` if an entry has more than a key and a value, or if the order matters.',
  keywords: ['map', 'dictionary', 'headers', 'labels'],
  keyboard: {
    Enter: 'On the add button, adds a pair and goes to its key.',
    Tab: 'Goes through the key, the value and the remove button of each pair.',
  },
  screenReader: "A group, named by the label. Each text box and remove button has its pair's number in its name.",
  props: { path: 'labels', label: 'Labels' },
  role: 'group',
  emptyOutput: {},
  stored: { team: 'search' },
  showsStored: () => seesValue('Value 1', 'search'),
  keys: '{Enter}|app.tier{Tab}web',
  edited: { 'app.tier': 'web' },
});

export default { ...stories.meta, title: 'Widgets/KeyValueField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const RepeatedKey = stories.variation(
  'Both entries stay on screen until one is renamed.',
  { isStored: true },
  async (onSave) => {
    await press('Add entry');
    await type('Key 2', 'team');
    await type('Value 2', 'ops');
    await seesError('Key 2', 'A key is used twice.');
    await type('Key 2', '2');
    await saves(onSave, { labels: { team: 'search', team2: 'ops' } });
  },
);
