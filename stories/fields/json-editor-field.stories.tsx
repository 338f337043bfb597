import { expect } from '@storybook/test';
import { byRole, eventually, press, sees } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'JsonEditorField',
  asksFor: 'JSON',
  valueType: 'string: the text',
  advice: 'Use `KeyValueField` for a flat object of strings.',
  props: { path: 'query', label: 'Query' },
  role: 'textbox',
  stored: '{ "size": 10 }',
  showsStored: () =>
    eventually(async () => expect(await byRole('textbox', 'Query')).toHaveTextContent('{ "size": 10 }')),
  keys: 'true',
  edited: 'true',
});

export default { ...stories.meta, title: 'Widgets/JsonEditorField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const WithAFault = stories.variation(
  'The first fault is marked in the text, and named by line and column.',
  { defaultValue: '{\n  "size": 10,\n}' },
  async (onSave) => {
    await press('Save');
    await sees('Mend the JSON at line 3, column 1.');
    await expect(onSave).not.toHaveBeenCalled();
  },
);
