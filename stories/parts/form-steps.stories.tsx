import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { hasFocus, press, saves, sees, seesError, type } from '../support/person';
import { SnapshotPolicy } from './examples/steps';
import source from './examples/steps?raw';

const page = partPage(
  'FormSteps',
  "A step's check includes what the form's own `validations` find at its fields. A jump ahead in the strip checks each step on the way.",
);

export default {
  ...page,
  title: 'Form parts/FormSteps',
  tags: ['autodocs'],
  parameters: { ...page.parameters, exports: ['FormStep'], keywords: ['wizard', 'stepper', 'multi-step'] },
};

export const ThreeSteps = example(SnapshotPolicy, source, async (onSave) => {
  await press('Next');
  await seesError('Cron', 'Enter a value.');
  await type('Cron', '30 1 * * *');
  await press(/Review/);
  await hasFocus('Snapshots to keep');
  await type('Snapshots to keep', '7{Enter}');
  await sees('It keeps 7 snapshots.');
  await saves(onSave, { cron: '30 1 * * *', count: 7 });
});
