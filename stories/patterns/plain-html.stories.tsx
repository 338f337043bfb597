import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { saves, seesError, type } from '../support/person';
import { Newsletter } from './examples/plain-html';
import source from './examples/plain-html?raw';

/** `hookfields` and `hookfields/validators` need no EUI. With no component and no children, a field is an `<input>`. */
export default {
  title: 'Patterns/Plain HTML',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['headless', 'native inputs', 'without EUI'] },
};

export const NoEui = example(Newsletter, source, async (onSave) => {
  await type('Name', 'Ops{Enter}');
  await seesError('Email', 'Enter a value.');
  await fillIn({ Email: 'ops@example.com', Weekly: true });
  await saves(onSave, { name: 'Ops', email: 'ops@example.com', isWeekly: true });
});
