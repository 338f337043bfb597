import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves } from '../support/person';
import { ConfigForm } from './examples/join-path';
import source from './examples/join-path?raw';

/**
 * | Path | Means |
 * | --- | --- |
 * | `book.title` | A key in an object |
 * | `cities[0]` | An index in an array |
 * | `ports.8080` | An index if the default or a `UseArray` has an array there, and otherwise a key |
 * | `settings["cluster.name"]` | A key with dots |
 *
 * With the `form` prop, a path that is written out is checked against the form's type. One that `joinPath` builds is
 * not. A field with its own serializer may use any widget.
 */
export default {
  title: 'Functions/joinPath',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['paths', 'nested keys', 'dots'] },
};

export const KeysWithDots = example(ConfigForm, source, async (onSave) => {
  await fillIn({ 'node.name': 'es-1' });
  await saves(onSave, { settings: { 'node.name': 'es-1' } });
});
