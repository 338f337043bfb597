import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { ClusterForm } from './examples/types';
import source from './examples/types?raw';

/**
 * The types that have no other page. Give `useForm` the type of the data, and each field `form={form}`. A wrong path,
 * or a widget for the wrong type, then does not compile.
 */
export default {
  title: 'Reference/Types',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['TypeScript'] },
};

export const CheckedPaths = example(ClusterForm, source, async (onSave) => {
  await fillIn({ Name: 'prod' });
  await saves(onSave, { name: 'prod', http: { port: 9200 } });
});
