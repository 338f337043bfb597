import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, sees, seesError, seesValue, type } from '../support/person';
import { Wizard } from './examples/wizard';
import source from './examples/wizard?raw';

/**
 * `FormSteps` is a ready-made wizard. For a layout of your own, one form spans the steps. With `keepUnmounted`,
 * an earlier step keeps its values and its rules, and `form.validateFields` checks one step's group before the next is
 * shown.
 */
export default {
  title: 'Patterns/Wizard',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['multi-step', 'stepper'] },
};

export const ThreeSteps = example(Wizard, source, async (onSave) => {
  await press('Next');
  await seesError('Cron', 'Enter a value.');
  await type('Cron', '30 1 * * *{Enter}');
  await fillIn({ 'Snapshots to keep': 7 });
  await press('Back');
  await seesValue('Cron', '30 1 * * *');
  await press('Next');
  await seesValue('Snapshots to keep', '7');
  await press('Next');
  await sees('7 snapshots');
  await saves(onSave, { schedule: { cron: '30 1 * * *' }, retention: { count: 7 } });
});
