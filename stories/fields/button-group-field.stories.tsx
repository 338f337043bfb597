import { expect } from '@storybook/test';
import { byRole, eventually } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'ButtonGroupField',
  asksFor: 'one of a few short choices',
  valueType: 'value',
  advice: 'Use `RadioGroupField` for longer labels.',
  keywords: ['segmented control'],
  keyboard: { Tab: 'Goes to the next button.', 'Space, Enter': 'Chooses it.' },
  screenReader: 'A group, named by the label, of buttons of which one is pressed.',
  props: { path: 'method', label: 'Method', options: ['GET', 'POST', 'PUT'] },
  role: 'group',
  stored: 'PUT',
  showsStored: () =>
    eventually(async () => expect(await byRole('button', 'PUT')).toHaveAttribute('aria-pressed', 'true')),
  keys: '{Tab}{Enter}',
  edited: 'POST',
});

export default { ...stories.meta, title: 'Widgets/ButtonGroupField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
