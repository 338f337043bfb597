import { fillIn } from 'hookfields/testing';
import { example } from '../support/guide';
import { partPage } from '../support/part-stories';
import { saves } from '../support/person';
import { ByType } from './examples/by-type';
import source from './examples/by-type?raw';

export default {
  ...partPage('Field', 'Any other prop goes to the widget that is picked.'),
  title: 'Form parts/Field',
  tags: ['autodocs'],
};

export const PickedByType = example(ByType, source, async (onSave) => {
  await fillIn({ Replicas: 2, Tier: 'warm' });
  await saves(onSave, { replicas: 2, tier: 'warm', hidden: false });
});
