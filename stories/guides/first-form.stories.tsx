import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesError } from '../support/person';
import { DataViewForm } from './examples/first-form';
import source from './examples/first-form?raw';

/**
 * `useForm` makes a form, and `<Form>` provides it to the fields inside. Each field says where its value goes with a
 * `path`. A field is part of the form for as long as it is mounted.
 *
 * - `onSubmit` is called on every submit. When the form is invalid, `isValid` is false and `data` is `{}`.
 * - The `form` prop on a field is optional. With it, a wrong path, or a widget for the wrong type, does not compile.
 * - Blank text is left out of the data.
 * - The widgets need an `EuiProvider` above them.
 *
 * The grey inspector under each example belongs to this catalogue. It shows the form's live output, errors and status.
 */
export default { title: 'Guides/First form', tags: ['autodocs'], parameters: { docs: { ...guide } } };

/** Press Save on the empty form: the error shows, and its field takes the focus. */
export const ThreeFields = example(DataViewForm, source, async (onSave) => {
  await press('Save');
  await seesError('Name', 'Enter a value.');
  await fillIn({ Name: 'Web logs', Indices: ['logs-*'], 'Share with the team': true });
  await saves(onSave, { name: 'Web logs', indices: ['logs-*'], isShared: true });
});
