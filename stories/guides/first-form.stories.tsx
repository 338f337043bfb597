import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesError } from '../support/person';
import { EditDataView } from './examples/edit-record';
import editSource from './examples/edit-record?raw';
import { DataViewForm } from './examples/first-form';
import source from './examples/first-form?raw';

/**
 * `useRecordForm` makes a form that edits a saved record, and `useForm` one that starts from nothing. `<Form>` provides
 * either to the fields inside. Each field says where its value goes with a `path`, and is part of the form for as long as
 * it is mounted.
 *
 * - The `form` prop on a field is optional. With it, a wrong path, or a widget for the wrong type, does not compile.
 * - Blank text is left out of the data.
 * - The widgets need an `EuiProvider` above them.
 *
 * The grey inspector under each example belongs to this catalogue. It shows the form's live output, errors and status.
 */
export default {
  title: 'Guides/First form',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['getting started', 'install', 'tutorial'] },
};

/**
 * `save` is given the whole record, and only when it is valid. The `id` and the `version` have no field, and are saved
 * as they came. Return the server's answer from `save`, and it becomes what edits are measured against.
 */
export const EditingARecord = example(EditDataView, editSource, async (onSave) => {
  await fillIn({ Name: 'Access logs' });
  await saves(onSave, { id: 'web', version: 3, name: 'Access logs', indices: ['logs-*'] });
});

/**
 * With `useForm`, the data is what the fields hold. `onSubmit` is called on every submit: when the form is invalid,
 * `isValid` is false and `data` is `{}`. Press Save on the empty form: the error shows, and its field takes the focus.
 */
export const ThreeFields = example(DataViewForm, source, async (onSave) => {
  await press('Save');
  await seesError('Name', 'Enter a value.');
  await fillIn({ Name: 'Web logs', Indices: ['logs-*'], 'Share with the team': true });
  await saves(onSave, { name: 'Web logs', indices: ['logs-*'], isShared: true });
});
