import { expect } from '@storybook/test';
import { byRole, eventually, press, sees } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'JsonEditorField',
  asksFor: 'JSON',
  valueType: 'string: the text',
  advice: 'Use `KeyValueField` for a flat object of strings.',
  keywords: ['CodeMirror', 'object'],
  keyboard: {
    Enter: 'Starts a new line. It does not submit.',
    Tab: 'Leaves the editor. It does not indent.',
    'Ctrl+Z or Cmd+Z': 'Undoes an edit.',
  },
  screenReader: 'A text box of several lines, named by the label. An error gives the line and the column of the fault.',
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
