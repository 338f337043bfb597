import { choose, saves, seesValue, type } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'UnitField',
  asksFor: 'a duration or a size',
  valueType: "string, such as '30s'",
  advice: 'Use `NumberField` where the unit is fixed.',
  keywords: ['duration', 'bytes', 'size', 'interval'],
  keyboard: {
    'A unit after the number, as in `90ms`': 'Picks that unit.',
    'Tab, then Up or Down': 'Changes the unit.',
  },
  screenReader:
    'A text box, named by the label, and then a list of units that is named "Timeout unit" for the label "Timeout".',
  props: { path: 'timeout', label: 'Timeout', units: 'time' },
  stored: '5m',
  showsStored: () => seesValue('Timeout', '5'),
  keys: '90ms',
  edited: '90ms',
});

export default { ...stories.meta, title: 'Widgets/UnitField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const Bytes = stories.variation(
  'A unit can be picked, or typed in either case.',
  { path: 'size', label: 'Size', units: 'bytes' },
  async (onSave) => {
    await type('Size', '1.5 GB');
    await saves(onSave, { size: '1.5gb' });
    await choose('Size unit', 'TB');
    await saves(onSave, { size: '1.5tb' });
  },
);
