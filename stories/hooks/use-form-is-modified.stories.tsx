import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { sees } from '../support/person';
import { SpaceForm } from './examples/use-form-is-modified';
import source from './examples/use-form-is-modified?raw';

/** Its component renders only when the answer changes. A value that is changed and changed back does not count. */
export default {
  title: 'Hooks/useFormIsModified',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['dirty', 'isDirty', 'changed'] },
};

export const UnsavedChanges = example(SpaceForm, source, async () => {
  await fillIn({ Name: 'Support', 'Show help': true });
  await sees('You have unsaved changes.');
  await fillIn({ Name: 'Sales' });
  await sees('Nothing to save.');
});
