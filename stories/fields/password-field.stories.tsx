import { expect } from '@storybook/test';
import { byLabel, press, saves, seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'PasswordField',
  asksFor: 'a secret',
  valueType: 'string',
  advice: 'Use it for passwords and tokens. Pair two of them with the `sameAs` rule to confirm one.',
  keywords: ['masked', 'reveal'],
  keyboard: { Enter: 'Submits the form.', 'Tab, then Enter': 'Shows or hides the text.' },
  screenReader:
    'A protected text box, named by the label, and then a button that says whether it will show or mask the password.',
  props: { path: 'password', label: 'Password' },
  stored: 'correct horse',
  showsStored: () => seesValue('Password', 'correct horse'),
  keys: 's3cret',
  edited: 's3cret',
});

export default { ...stories.meta, title: 'Widgets/PasswordField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const Revealed = stories.variation(
  'The button beside it shows what was typed.',
  { isStored: true },
  async (onSave) => {
    await press(/Show password/);
    await expect(await byLabel('Password')).toHaveAttribute('type', 'text');
    await saves(onSave, { password: 'correct horse' });
  },
);
