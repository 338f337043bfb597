import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { LocationForm } from './examples/tuple';
import source from './examples/tuple?raw';

/** With `rest`, rows may follow the fixed positions. */
export default {
  title: 'Schema nodes/tuple',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['pair', 'prefixItems'] },
};

export const TwoPositions = example(LocationForm, source, async (onSave) => {
  await fillIn({ Latitude: 52.1 });
  await saves(onSave, { location: [4.9, 52.1] });
});
