import { seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'TextAreaField',
  asksFor: 'a longer text',
  valueType: 'string',
  advice: 'Use `TextField` for one line, and `JsonEditorField` for JSON.',
  keywords: ['textarea', 'multiline', 'notes'],
  keyboard: { Enter: 'Starts a new line. It does not submit.' },
  screenReader: 'A text box of several lines, named by the label.',
  props: { path: 'notes', label: 'Notes' },
  stored: 'Restart at night.',
  showsStored: () => seesValue('Notes', 'Restart at night.'),
  keys: 'one{Enter}two',
  edited: 'one\ntwo',
});

export default { ...stories.meta, title: 'Widgets/TextAreaField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
