import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { AgentForm } from './examples/group';
import source from './examples/group?raw';

/** With a `label` it is drawn as a titled section. Folded fields are still validated and submitted. */
export default {
  title: 'Schema nodes/group',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['object', 'fieldset', 'accordion'] },
};

export const Folded = example(AgentForm, source, async (onSave) => {
  await fillIn({ Name: 'edge-1' });
  await saves(onSave, { name: 'edge-1', proxy: { host: 'localhost', port: 3128 } });
});
