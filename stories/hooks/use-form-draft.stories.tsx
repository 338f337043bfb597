import { expect } from '@storybook/test';
import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, sees, seesValue } from '../support/person';
import { Visits } from './examples/use-form-draft';
import source from './examples/use-form-draft?raw';

/**
 * | When | Then |
 * | --- | --- |
 * | The record has changed since | The draft holds only the edits, so other people's changes stay |
 * | A visit edits nothing | The waiting draft stays |
 * | A field is a password, a secret or a file, or is in `exclude` | It never reaches the storage |
 * | A submit fails | The draft stays |
 * | The storage is full, forbidden or absent, or holds damaged text | The form works on without it |
 */
export default {
  title: 'Hooks/useFormDraft',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['autosave', 'persist', 'localStorage', 'reload'] },
};

export const Restored = example(Visits, source, async (onSave) => {
  await fillIn({ Name: 'Company mail', Password: 'hunter2' });
  await press('Leave and come back');
  await sees('You have an unsaved draft');
  await seesValue('Name', 'Mail');
  await expect(sessionStorage.getItem('connector:mail')).not.toContain('hunter2');
  await press('Restore');
  await saves(onSave, { id: 'mail', name: 'Company mail' });
  await expect(sessionStorage.getItem('connector:mail')).toBeNull();
});
