import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { byRole, eventually, saves } from '../support/person';
import { Code } from '../support/source';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'CodeEditorField',
  asksFor: 'YAML, a script or other code',
  valueType: 'string',
  advice:
    'Use `JsonEditorField` for JSON, which it also checks. To refuse faulty code here, add a rule that parses it.',
  keywords: ['YAML', 'script', 'CodeMirror', 'Monaco'],
  keyboard: {
    Enter: 'Starts a new line. It does not submit.',
    Tab: 'Leaves the editor. It does not indent.',
    'Ctrl+Z or Cmd+Z': 'Undoes an edit.',
  },
  screenReader: 'A text box of several lines, named by the label.',
  props: { path: 'settings', label: 'Settings', language: 'yaml' },
  role: 'textbox',
  stored: '# Applied at the next start\nnode.name: "es-1"\n',
  showsStored: () =>
    eventually(async () => expect(await byRole('textbox', 'Settings')).toHaveTextContent('node.name: "es-1"')),
  keys: 'debug: true',
  edited: 'debug: true',
});

export default { ...stories.meta, title: 'Widgets/CodeEditorField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const YourOwnLanguage = stories.variation(
  'Any CodeMirror language can be passed in. A function loads it on demand.',
  {
    language: new Code(
      async () => (await import('@codemirror/lang-json')).json(),
      "async () => (await import('@codemirror/lang-json')).json()",
    ),
  },
  async (onSave) => {
    await fillIn({ Settings: '[{{ports}}]' });
    await eventually(async () => expect(await byRole('textbox', 'Settings')).toHaveAttribute('data-language', 'json'));
    await saves(onSave, { settings: '[{{ports}}]' });
  },
);
