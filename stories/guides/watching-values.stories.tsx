import { example, guide } from '../support/guide';
import { saves, sees, type } from '../support/person';
import { Endpoint } from './examples/watching';
import source from './examples/watching?raw';

/**
 * A keystroke renders only its own field. A component that draws from values has to ask for them:
 *
 * - `useFormData({ watch })` renders it when a watched field, group or array changes. The data is `{}` until the fields
 *   have mounted. `<FormDataProvider pathsToWatch>` does the same for a piece of JSX.
 * - `useFormIsModified()` renders it when the form starts or stops differing from its defaults.
 * - `form.isValid`, `form.isSubmitting` and the rest of the status render their reader when they change.
 *
 * Watch in a small component, since the watcher's children render with it. In an event handler, call
 * `form.getFormData()`, which is always current and renders nothing.
 */
export default { title: 'Guides/Watching values', tags: ['autodocs'], parameters: { docs: { ...guide } } };

export const LivePreview = example(Endpoint, source, async (onSave) => {
  await sees('Nothing has changed.');
  await type('Path', 'api');
  await sees('https://example.com/api');
  await sees('You have unsaved changes.');
  await saves(onSave, { server: { host: 'example.com', path: '/api' } });
});
