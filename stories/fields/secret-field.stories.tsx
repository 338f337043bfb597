import { fillIn } from 'hookfields/testing';
import { press, saves, sees, seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'SecretField',
  asksFor: 'a secret that is never read back',
  valueType: 'string, null to clear, or left out to keep',
  dataType: 'string | null',
  advice:
    'Use `PasswordField` where the data holds the secret itself. If the server sends a mask or `null` in its place, take that out of the record, or it is sent back. With `stripEmptyFields: false`, a kept secret is sent as blank text.',
  keywords: ['token', 'API key', 'write-only', 'credential'],
  keyboard: {
    Enter: 'Submits the form.',
    Tab: 'Goes to the button that shows the text, and then to the one that clears or keeps a stored secret.',
  },
  screenReader:
    'A protected text box, named by the label. With `isSet`, its description says whether the stored secret will be kept, replaced or cleared, and each change of that is announced.',
  props: { path: 'token', label: 'API token' },
  stored: 'n3w',
  showsStored: () => seesValue('API token', 'n3w'),
  keys: 's3cret',
  edited: 's3cret',
});

export default { ...stories.meta, title: 'Widgets/SecretField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const OneIsStored = stories.variation(
  'With `isSet`, the stored secret can be kept, replaced or cleared.',
  { isSet: true },
  async (onSave) => {
    await fillIn({ 'API token': 'n3w' });
    await sees('This will replace the stored secret.');
    await saves(onSave, { token: 'n3w' });
    await press('Keep it');
    await saves(onSave, {});
    await press('Clear it');
    await saves(onSave, { token: null });
    await press('Keep it');
  },
);
