import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves } from '../support/person';
import { QuotaForm } from './examples/map';
import source from './examples/map?raw';

/** Where each value is plain text, `KeyValueField` is more compact. */
export default {
  title: 'Schema nodes/map',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['dictionary', 'record'] },
};

export const NumbersByName = example(QuotaForm, source, async (onSave) => {
  await press('Add limit');
  await fillIn({ Resource: 'cpu', Limit: 4 });
  await saves(onSave, { limits: { cpu: 4 } });
});
