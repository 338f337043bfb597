import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves, seesValue } from '../support/person';
import { ProxyForm } from './examples/use-form';
import source from './examples/use-form?raw';

/**
 * `Data` is the type that goes in and comes out. With a `deserializer` and a `serializer`, the fields have a type of
 * their own, `Internal`, and their paths are checked against that.
 */
export default {
  title: 'Hooks/useForm',
  tags: ['autodocs'],
  parameters: {
    docs: { ...guide },
    exports: ['FormOptions'],
    keywords: ['initial values', 'default values', 'config'],
  },
};

export const TwoShapes = example(ProxyForm, source, async (onSave) => {
  await seesValue('Host', 'proxy');
  await fillIn({ Port: 8080 });
  await saves(onSave, { address: 'proxy:8080' });
});
