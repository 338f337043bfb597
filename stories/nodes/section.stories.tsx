import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves } from '../support/person';
import { ResourceForm } from './examples/section';
import source from './examples/section?raw';

/** Use it to fold away the seldom-used keys of a flat object. */
export default {
  title: 'Schema nodes/section',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['advanced', 'collapse'] },
};

export const NoLevelInTheData = example(ResourceForm, source, async (onSave) => {
  await press('Permissions');
  await fillIn({ Owner: 'root' });
  await saves(onSave, { path: '/etc/motd', owner: 'root' });
});
