import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { MountForm } from './examples/by-value';
import source from './examples/by-value?raw';

/** To show or hide one field, `showIf` is enough. */
export default {
  title: 'Schema nodes/byValue',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['if then else', 'conditional'] },
};

export const FollowsTheValue = example(MountForm, source, async (onSave) => {
  await fillIn({ Source: 'files:/srv', 'Remote user': 'backup' });
  await saves(onSave, { mount: { source: 'files:/srv', user: 'backup' } });
});
