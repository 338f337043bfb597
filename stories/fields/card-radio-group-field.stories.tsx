import { seesChecked } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'CardRadioGroupField',
  asksFor: 'one of a few weighty choices',
  valueType: 'value',
  advice: 'Use `RadioGroupField` if the choices need no explanation.',
  keywords: ['cards', 'tiles'],
  keyboard: { 'Arrow keys': 'Moves to the next or the previous card, and chooses it.' },
  screenReader: "A radio group, named by the label. A card's label names its radio button, and its text describes it.",
  props: {
    path: 'storage',
    label: 'Storage',
    options: [
      { value: 'index', label: 'Index', children: 'For documents that change.' },
      { value: 'stream', label: 'Data stream', children: 'For events that only add up.' },
    ],
  },
  role: 'radiogroup',
  stored: 'index',
  showsStored: () => seesChecked('radio', 'Index'),
  keys: '{ArrowDown}',
  edited: 'stream',
});

export default { ...stories.meta, title: 'Widgets/CardRadioGroupField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
