import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { NodeForm } from './examples/schema';
import source from './examples/schema?raw';

/**
 * A schema holds the fields' configs apart from the layout. Each field finds its entry by path. A schema alone creates
 * no field, and a field's `config` prop replaces its entry.
 *
 * A field starts from the first of: its `defaultValue` prop, the form's `defaultValue`, the config's `defaultValue`,
 * and the widget's empty value. `false`, `0` and `null` count as values.
 *
 * A server can apply the same schema with `validateData` from `hookfields/core`: see **Patterns / Server errors**.
 */
export default {
  title: 'Guides/Schema',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, exports: ['FormSchema'], keywords: ['defaults'] },
};

/** Entries may be nested like the data, or keyed by path. A key that holds a dot is quoted. */
export const NestedAndByPath = example(NodeForm, source, async (onSave) => {
  await fillIn({ 'Cluster name': 'prod' });
  await saves(onSave, { http: { host: 'localhost', port: 9200 }, settings: { 'cluster.name': 'prod' } });
});
