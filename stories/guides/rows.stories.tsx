import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves, seesError } from '../support/person';
import { NameServers } from './examples/rows';
import source from './examples/rows?raw';

/**
 * `UseArray` gives the rows of an array, and functions to change them. Key each row by `item.id`, and build its fields'
 * paths from `item.path`. A row's values, errors and pending checks then follow it wherever it moves.
 *
 * Rows may be objects, single values or other arrays, to any depth. **Form parts / ArrayRows** is the same with the
 * buttons, dragging and focus handling already drawn.
 */
export default { title: 'Guides/Rows', tags: ['autodocs'], parameters: { docs: { ...guide } } };

/** Each row here is one value, so its field's path is `item.path` itself. */
export const OwnLayout = example(NameServers, source, async (onSave) => {
  await press('Add server');
  await fillIn({ 'Server 3': 'dns' });
  await press('Remove 1');
  await seesError('Server 2', 'address');
  await fillIn({ 'Server 2': '192.0.2.3' });
  await saves(onSave, { servers: ['192.0.2.2', '192.0.2.3'] });
});
