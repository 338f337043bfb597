import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { byRole, eventually, holdOpen, page, press, saves, seesValue, type } from '../support/person';
import { SavedRecord } from './examples/saved-record';
import source from './examples/saved-record?raw';

/**
 * `useRecordForm` follows a refetch and keeps the edits. What the server answers to a save becomes the baseline: its
 * tidied text shows, a new row learns its id, and whatever was typed during the save stays, as an edit.
 * `useLeaveGuard` guards unsaved work. With `useForm`, `form.setDefaults` takes a refetch or an answer in the same way.
 */
export default { title: 'Patterns/Edit a saved record', tags: ['autodocs'], parameters: { docs: { ...guide } } };

const isGuarded = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));
const sales = { id: 1, name: 'sales' };

export const RefetchAndSave = example(SavedRecord, source, async (onSave) => {
  await type('Title', ' 2026');
  await press('Refetch');
  await seesValue('Replicas', '2');
  await seesValue('Title', 'Orders 2026');
  await expect(isGuarded()).toBe(true);
  onSave.mockResolvedValueOnce(undefined);
  await saves(onSave, { id: 'orders', title: 'Orders 2026', replicas: 2, aliases: [sales] });
  await eventually(async () => expect(await byRole('button', 'Discard')).toBeDisabled());
  await expect(isGuarded()).toBe(false);

  await type('Title', '!');
  await press('Discard');
  await press('Discard changes');
  await seesValue('Title', 'Orders 2026');
});

export const TypingDuringTheSave = {
  ...example(SavedRecord, source, async (onSave) => {
    await press('Duplicate alias 1');
    await fillIn({ Title: 'Orders ', 'alias 2': { Name: 'EU' } });
    const finish = holdOpen(onSave);
    await saves(onSave, { id: 'orders', title: 'Orders ', replicas: 1, aliases: [sales, { name: 'EU' }] });
    await fillIn({ Replicas: 3, 'alias 1': { Name: 'billing' } });
    finish();
    await page().findByDisplayValue('eu');
    await seesValue('Title', 'Orders');
    await expect(isGuarded()).toBe(true);
    onSave.mockResolvedValueOnce(undefined);
    const aliases = [
      { id: 1, name: 'billing' },
      { id: 2, name: 'eu' },
    ];
    await saves(onSave, { id: 'orders', title: 'Orders', replicas: 3, aliases });
  }),
  tags: ['!autodocs'],
};
