import { example, guide } from '../support/guide';
import { replace, saves, sees, seesError, type } from '../support/person';
import { ReplicasForm } from './examples/across-fields';
import acrossSource from './examples/across-fields?raw';
import { UserForm } from './examples/asynchronous-rule';
import asynchronousSource from './examples/asynchronous-rule?raw';
import { IndexForm } from './examples/synchronous-rules';
import synchronousSource from './examples/synchronous-rules?raw';

/**
 * A validator returns nothing for a good value, and `{ message }` for a bad one. A field's rules run in order on each
 * change and at submit, and stop at the first failure.
 *
 * While someone types, a new error is held back for 500 ms. Leaving the field or submitting shows it at once. To wait
 * longer for the first check, set `validateOn` to `'blur'` or `'submit'`, on the field or in the form's `options`.
 */
export default {
  title: 'Guides/Validation',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['async', 'debounce', 'cross-field', 'errors'] },
};

/** Ready-made rules and your own go in one list. A warning is shown, and does not block the form. */
export const Synchronous = example(IndexForm, synchronousSource, async (onSave) => {
  await type('Index', 'all{Enter}');
  await seesError('Index', 'This name is reserved.');
  await replace('Index', '.tasks');
  await saves(onSave, { index: '.tasks' });
  await sees('A leading dot hides the index.');
});

/**
 * Return a promise. A newer value aborts `signal`, and the older answer is dropped. `debounce` delays the rule while
 * someone types. A submit waits for the answer, and reuses one whose inputs have not changed. So state from outside the
 * form belongs in the field's `validationData`, which the rule gets as `customData.value`.
 */
export const Asynchronous = example(UserForm, asynchronousSource, async (onSave) => {
  await type('User name', 'admin{Enter}');
  await seesError('User name', 'This name is taken.');
  await type('User name', '2');
  await saves(onSave, { user: 'admin2' });
});

/**
 * Read other fields from `formData`, which is flat by path, or with `sibling(key)` in the same group or row. What a
 * rule reads is followed: lower the nodes, and the replicas are checked again.
 */
export const AcrossFields = example(ReplicasForm, acrossSource, async (onSave) => {
  await type('Replicas', '2');
  await replace('Nodes', '2');
  await seesError('Replicas', 'Use fewer replicas than nodes.');
  await replace('Nodes', '5');
  await saves(onSave, { cluster: { nodes: 5 }, replicas: 2 });
});
