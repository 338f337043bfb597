import { expect } from '@storybook/test';
import { example, guide } from '../support/guide';
import { byRole, eventually, press, saves, seesValue, type } from '../support/person';
import { SavedRecord } from './examples/saved-record';
import source from './examples/saved-record?raw';

/**
 * `defaultValue` is read once. Give later data to `form.setDefaults`: untouched fields follow it, and edits stay.
 * `useFormIsModified` guards unsaved work, and `form.getChanges()` lists only what differs.
 */
export default { title: 'Patterns/Edit a saved record', tags: ['autodocs'], parameters: { docs: { ...guide } } };

export const RefetchAndSave = example(SavedRecord, source, async (onSave) => {
  const isGuarded = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
  await type('Title', ' 2026');
  await press('Refetch');
  await seesValue('Replicas', '2');
  await seesValue('Title', 'Orders 2026');
  await expect(isGuarded()).toBe(true);
  await saves(onSave, [{ path: 'title', from: 'Orders', to: 'Orders 2026' }]);
  await eventually(async () => expect(await byRole('button', 'Discard')).toBeDisabled());
  await expect(isGuarded()).toBe(false);

  await type('Title', '!');
  await press('Discard');
  await press('Discard changes');
  await seesValue('Title', 'Orders 2026');
});
