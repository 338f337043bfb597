import { example, guide } from '../support/guide';
import { replace, saves, seesValue, type } from '../support/person';
import { JobForm } from './examples/converting';
import source from './examples/converting?raw';

/**
 * A value passes through these steps, in this order:
 *
 * 1. The form's `deserializer`, then the field's, turn the default into what the field holds.
 * 2. `formatters` tidy it on each change. The caret stays where it was.
 * 3. The rules judge what the field holds.
 * 4. Blank text is left out, or becomes the field's `emptyValue`.
 * 5. The field's `serializer`, then the form's, make the output.
 */
export default {
  title: 'Guides/Formatters and serializers',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['transform', 'mask', 'normalize'] },
};

/** The data holds milliseconds, and the person edits seconds. A cleared note is sent as `null`. */
export const InAndOut = example(JobForm, source, async (onSave) => {
  await type('Code', 'c ');
  await seesValue('Code', 'ABC ');
  await seesValue('Timeout in seconds', '30');
  await replace('Timeout in seconds', '1.5');
  await replace('Note', '');
  await saves(onSave, { code: 'ABC', timeoutMs: 1500, note: null });
});
