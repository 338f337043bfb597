import { seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'TextField',
  asksFor: 'a name or a short text',
  valueType: 'string',
  advice: 'Use `TextAreaField` for several lines, and `NumberField` for an amount.',
  keywords: ['input', 'string', 'textbox'],
  keyboard: { Enter: 'Submits the form.' },
  screenReader: 'A text box, named by the label.',
  props: { path: 'name', label: 'Name', helpText: 'Shown in lists and menus.' },
  stored: 'web-1',
  showsStored: () => seesValue('Name', 'web-1'),
  keys: 'db-2',
  edited: 'db-2',
});

export default { ...stories.meta, title: 'Widgets/TextField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
