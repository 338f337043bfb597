import { expect } from '@storybook/test';
import { click, page, saves, seesChecked, type } from '../support/person';
import { Code } from '../support/source';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'MultiSelectField',
  asksFor: 'some of many choices',
  valueType: 'value[]',
  advice: 'Use `CheckBoxGroupField` for a few choices, and `ComboBoxField` for free entries.',
  keywords: ['selectable', 'pick many', 'filter'],
  keyboard: {
    Letters: 'Filters the options.',
    'Down, Up': 'Moves through them.',
    Enter: 'Chooses or drops the highlighted one.',
  },
  screenReader:
    'A search box, named by the label, over a list box whose options are checked or not. The number of results is announced.',
  props: { path: 'regions', label: 'Regions', options: ['Dublin', 'Frankfurt', 'Mumbai', 'Oregon'] },
  emptyOutput: [],
  stored: ['Oregon'],
  showsStored: () => seesChecked('option', /Oregon/),
  keys: 'mum{ArrowDown}{Enter}',
  edited: ['Mumbai'],
});

export default { ...stories.meta, title: 'Widgets/MultiSelectField', tags: ['autodocs'] };

export const Empty = stories.Empty;
export const Filled = stories.Filled;
export const Invalid = stories.Invalid;
export const Pending = stories.Pending;
export const Disabled = stories.Disabled;
export const Editing = { ...stories.Editing, tags: ['!autodocs'] };

export const TenThousandOptions = stories.variation(
  'Only the options in view are drawn.',
  {
    options: new Code(
      Array.from({ length: 10_000 }, (_, i) => `region-${i}`),
      'Array.from({ length: 10_000 }, (_, i) => `region-${i}`)',
    ),
  },
  async (onSave) => {
    await expect((await page().findAllByRole('option')).length).toBeLessThan(50);
    await type('Regions', '9876');
    await click('option', /9876/);
    await saves(onSave, { regions: ['region-9876'] });
  },
);
