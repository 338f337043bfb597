import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesValue } from '../support/person';
import { PolicyForm } from './examples/use-form-history';
import source from './examples/use-form-history?raw';

/**
 * Undo brings back values, text that gave no value, rows in their place, and the fields that the change had hidden.
 * Errors, `isModified` and `getChanges()` follow. `UndoButtons` has the buttons ready-made, with the usual keys.
 */
export default {
  title: 'Hooks/useFormHistory',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['undo', 'redo', 'revert'] },
};

export const TwoSteps = example(PolicyForm, source, async (onSave) => {
  await fillIn({ Name: 'Weekly', Indices: ['logs-*', 'metrics-*'] });
  await press('Take back');
  await press('Take back');
  await seesValue('Name', 'Nightly');
  await press('Do again');
  await saves(onSave, { name: 'Weekly', indices: ['logs-*'] });
});
