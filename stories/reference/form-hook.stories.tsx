import { example, guide } from '../support/guide';
import { press, saves, seesError } from '../support/person';
import { AlertForm } from './examples/form-hook';
import source from './examples/form-hook?raw';

/** It is what `useForm`, `useFormContext` and `createForm` give. */
export default {
  title: 'Reference/FormHook',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: ['FormError', 'FormChange', 'OnUpdateHandler', 'OnFormUpdateArg'],
    keywords: ['form methods', 'reset', 'submit', 'setValue'],
  },
};

export const SetAndReset = example(AlertForm, source, async (onSave) => {
  await press('Use a preset');
  await saves(onSave, { name: 'CPU', threshold: 95 });
  await press('Show an error');
  await seesError('Name', 'This name is taken.');
  await press('Reset');
  await saves(onSave, { name: 'Disk', threshold: 80 });
});
