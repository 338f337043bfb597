import { example, guide } from '../support/guide';
import { saves, type } from '../support/person';
import { RouteForm } from './examples/field-config';
import source from './examples/field-config?raw';

/** Give it as a field's `config`, or as an entry of a schema. A widget also takes each key as a prop. */
export default {
  title: 'Reference/FieldConfig',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, exports: ['FormatterFunc', 'SerializerFunc', 'ShowIf', 'FIELD_TYPES'] },
};

export const SharedByTwoFields = example(RouteForm, source, async (onSave) => {
  await type('From', 'WEB');
  await type('To', 'Db');
  await saves(onSave, { from: 'web', to: 'db' });
});
