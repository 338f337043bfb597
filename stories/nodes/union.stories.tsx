import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { PortsForm } from './examples/union';
import source from './examples/union?raw';

/** Where a key tells the shapes apart, use `variant`. */
export default {
  title: 'Schema nodes/union',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, exports: ['UnionBranch'], keywords: ['oneOf', 'either', 'several shapes'] },
};

export const ByShape = example(PortsForm, source, async (onSave) => {
  await fillIn({ 'Kind of Ports': 'A range', From: 8000, To: 8080 });
  await saves(onSave, { ports: { from: 8000, to: 8080 } });
  await fillIn({ 'Kind of Ports': 'One port' });
  await saves(onSave, { ports: 443 });
});
