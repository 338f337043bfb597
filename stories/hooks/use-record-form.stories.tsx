import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves, seesError } from '../support/person';
import { EditSpace } from './examples/use-record-form';
import source from './examples/use-record-form?raw';

/**
 * | When | Then |
 * | --- | --- |
 * | The record has not loaded | A submit is refused, with the code `ERR_NOT_LOADED`. What is typed meanwhile stays |
 * | Its content changes | Fields that nobody edited follow it. In an edited list, so do the rows, if each has an `id`. Otherwise that list is kept whole |
 * | Its `id` changes | The form starts again, and a late answer for the last record is ignored |
 * | It lacks a field's key | The key stays absent until that field is edited, whatever the field's default |
 * | A person adds a row, or an edit shows a field | Their defaults are saved, as they are seen |
 * | A person empties a text field | Its key is left out, unless the field has an `emptyValue` |
 * | `save` throws | What `fieldErrors` makes of it shows at the fields. Otherwise `form.submit()` rejects, and `ErrorSummary` says why |
 */
export default {
  title: 'Hooks/useRecordForm',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['edit', 'load', 'refetch', 'update', 'server errors', 'mutation'] },
};

export const RefusedAndSaved = example(EditSpace, source, async (onSave) => {
  await fillIn({ Name: 'Default' });
  await saves(onSave, { id: 'ops', version: 1, name: 'Default' });
  await seesError('Name', 'This name is taken.');
  await fillIn({ Name: 'Ops' });
  await saves(onSave, { id: 'ops', version: 1, name: 'Ops' });
  await fillIn({ Name: 'Ops team' });
  await saves(onSave, { id: 'ops', version: 2, name: 'Ops team' });
});
