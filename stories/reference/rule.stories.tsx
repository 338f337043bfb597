import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves, sees, seesError } from '../support/person';
import { TagForm } from './examples/rule';
import source from './examples/rule?raw';

/** **Guides / Validation** teaches these, and **Validators** has the ready-made ones. */
export default {
  title: 'Reference/Rule',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: [
      'ValidationFunc',
      'ValidationFuncArg',
      'ValidationConfig',
      'ValidationError',
      'VALIDATION_TYPES',
      'Validator',
      'RuleOptions',
    ],
    keywords: ['custom validator'],
  },
};

/** Type `QA` for two errors at once, and `test` for a warning. */
export const WithSettings = example(TagForm, source, async (onSave) => {
  await fillIn({ Tag: 'QA' });
  await seesError('Tag', '4');
  await seesError('Tag', 'lower');
  await fillIn({ Tag: 'test' });
  await sees('This looks like a test.');
  await saves(onSave, { tag: 'test' });
});
