import { expect } from '@storybook/test';
import { byRole, eventually } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'MultiButtonGroupField',
  asksFor: 'some of a few short choices',
  valueType: 'value[]',
  advice: 'Use `CheckBoxGroupField` for longer labels.',
  keywords: ['toggle buttons'],
  keyboard: { Tab: 'Goes to the next button.', 'Space, Enter': 'Chooses or drops it.' },
  screenReader: 'A group, named by the label, of buttons that are pressed or not.',
  props: { path: 'days', label: 'Days', options: ['Mon', 'Tue', 'Wed', 'Thu'] },
  role: 'group',
  emptyOutput: [],
  stored: ['Thu'],
  showsStored: () =>
    eventually(async () => expect(await byRole('button', 'Thu')).toHaveAttribute('aria-pressed', 'true')),
  keys: ' {Tab} ',
  edited: ['Mon', 'Tue'],
});

export default { ...stories.meta, title: 'Widgets/MultiButtonGroupField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
