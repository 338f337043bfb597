import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves } from '../support/person';
import { ProxyForm } from './examples/optional';
import source from './examples/optional?raw';

/** For many such keys, give them to `group` as `extras`: they are then added from a list that can be searched. */
export default {
  title: 'Schema nodes/optional',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['add and remove', 'unset', 'absent'] },
};

export const AddedAndRemoved = example(ProxyForm, source, async (onSave) => {
  await saves(onSave, { url: 'https://example.com' });
  await press('Add Proxy');
  await fillIn({ Host: 'gateway' });
  await saves(onSave, { url: 'https://example.com', proxy: { host: 'gateway' } });
});
