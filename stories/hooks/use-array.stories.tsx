import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves } from '../support/person';
import { ChangelogForm } from './examples/use-array';
import source from './examples/use-array?raw';

/**
 * Key each row by `item.id`, and build its fields' paths from `item.path`. `ArrayRows` is the same with its buttons
 * already drawn.
 */
export default {
  title: 'Hooks/useArray',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, exports: ['FormArrayField', 'ArrayItem'], keywords: ['useFieldArray', 'list'] },
};

export const NewestFirst = example(ChangelogForm, source, async (onSave) => {
  await press('Add a note on top');
  await fillIn({ 'Note 1': 'Faster start' });
  await saves(onSave, { notes: [{ text: 'Faster start' }, { text: 'First release' }] });
});
