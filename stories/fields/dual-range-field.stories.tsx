import { fillIn } from 'hookfields/testing';
import { page, saves, seesError } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'DualRangeField',
  asksFor: 'a lowest and a highest amount',
  valueType: '[number, number]',
  dataType: '[number, number]',
  advice: 'Use two `NumberField`s and the `atLeastField` rule where the numbers have no fixed limits.',
  keywords: ['slider', 'between', 'min max'],
  keyboard: { Tab: 'Goes from one end to the other.', 'Up, Down': 'Changes that end by a step.' },
  screenReader: 'A group, named by the label, with a named control for each end.',
  props: { path: 'nodes', label: 'Node count', min: 0, max: 50 },
  role: 'group',
  stored: [3, 12],
  showsStored: () => page().findByDisplayValue('12'),
  keys: '5{Tab}20',
  edited: [5, 20],
});

export default { ...stories.meta, title: 'Widgets/DualRangeField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const OutOfOrder = stories.variation(
  'Typed numbers are held to the limits, the step and their order.',
  {},
  async (onSave) => {
    await fillIn({ 'Node count': [30, 20] });
    await seesError('To', 'The range must not end before it starts.');
    await fillIn({ To: 40 });
    await saves(onSave, { nodes: [30, 40] });
  },
);
