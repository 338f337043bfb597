import { expect } from '@storybook/test';
import { required } from 'hookfields/validators';
import { press, sees } from '../support/person';
import { Code } from '../support/source';
import { widgetStories } from '../support/widget-stories';

const stories = widgetStories({
  name: 'HiddenField',
  asksFor: 'nothing, but carry a value along',
  valueType: 'any',
  advice: 'To pass on every key that has no field, set `options.keepUnknown` instead.',
  keywords: ['id', 'invisible'],
  screenReader: 'It draws nothing, so it takes no keys and is not announced.',
  props: { path: 'id', label: 'Record id' },
  isHidden: true,
  stored: 42,
  showsStored: () => sees(/": 42/),
  edit: async () => {},
  edited: undefined,
});

export default { ...stories.meta, title: 'Widgets/HiddenField', tags: ['autodocs'] };

export const Filled = stories.Filled;

export const Invalid = stories.variation(
  'It has no row to show an error in, so put an `ErrorSummary` in the form.',
  { hasSummary: true, validations: new Code([required()], '[required()]') },
  async (onSave) => {
    await press('Save');
    await sees('Record id: Enter a value.');
    await expect(onSave).not.toHaveBeenCalled();
  },
);
