import { seesValue } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'ColorPickerField',
  asksFor: 'a colour',
  valueType: "'#rrggbb'",
  advice: 'Use `SuperSelectField` if only a few named colours are allowed.',
  keywords: ['colour', 'swatch', 'hex'],
  keyboard: { Down: 'Opens the picker, and goes into it.', Escape: 'Closes the picker.' },
  screenReader: 'A text box, named by the label, that holds the colour as a hex code.',
  props: { path: 'color', label: 'Series colour' },
  stored: '#16c5c0',
  showsStored: () => seesValue('Series colour', '#16C5C0'),
  keys: '#F80',
  edited: '#ff8800',
});

export default { ...stories.meta, title: 'Widgets/ColorPickerField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };
