import { example, guide } from '../support/guide';
import { press, saves } from '../support/person';
import { RetentionForm } from './examples/nullable';
import source from './examples/nullable?raw';

/** For data in which null says something that a missing key does not. */
export default {
  title: 'Schema nodes/nullable',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['null'] },
};

export const NumberOrNull = example(RetentionForm, source, async (onSave) => {
  await press('Set to null: Days to keep');
  await saves(onSave, { days: null });
});
