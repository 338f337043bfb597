import { replace, saves, seesError, seesValue, type } from '../support/person';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'NumberField',
  asksFor: 'a number',
  valueType: 'number',
  advice:
    'Use `UnitField` for a number with a unit, and `RangeField` where a rough value will do. Use `TextField` for digits that are no amount, such as a postal code.',
  keywords: ['numeric', 'integer', 'decimal', 'amount'],
  keyboard: { Enter: 'Submits the form.' },
  screenReader:
    'A text box, named by the label. It is no spin button, so neither the arrow keys nor the wheel change the number.',
  props: { path: 'replicas', label: 'Replicas' },
  stored: 2,
  showsStored: () => seesValue('Replicas', '2'),
  keys: '-1,500.5',
  edited: -1500.5,
});

export default { ...stories.meta, title: 'Widgets/NumberField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const German = stories.variation(
  'With `locale`, a comma may be the decimal mark. A separator in the wrong place is an error, and is never guessed at.',
  { locale: 'de' },
  async (onSave) => {
    await type('Replicas', '1.5');
    await seesError('Replicas', 'A separator is out of place. Write it like 1234,5.');
    await replace('Replicas', '1,5');
    await saves(onSave, { replicas: 1.5 });
  },
);
