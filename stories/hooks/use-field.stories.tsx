import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesError } from '../support/person';
import { SearchForm } from './examples/use-field';
import source from './examples/use-field?raw';

/**
 * Its component renders on each change of the field, so keep that small. `UseField` is the same as a component, and
 * `createWidget` makes a widget to use again.
 */
export default {
  title: 'Hooks/useField',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: ['getFieldValidityAndErrorMessage'],
    keywords: ['register', 'useController'],
  },
};

export const YourOwnMarkup = example(SearchForm, source, async (onSave) => {
  await press('Save');
  await seesError('Query', 'Enter a value.');
  await fillIn({ Query: 'status:500' });
  await saves(onSave, { query: 'status:500' });
});
