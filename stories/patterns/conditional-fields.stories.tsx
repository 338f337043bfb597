import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { click, press, saves, seesError } from '../support/person';
import { Credentials } from './examples/conditional';
import source from './examples/conditional?raw';

/** Draw a field only when it applies. When it unmounts, its value and its errors leave the form with it. */
export default {
  title: 'Patterns/Conditional fields',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['show', 'hide', 'showIf'] },
};

export const EitherOr = example(Credentials, source, async (onSave) => {
  await press('Save');
  await seesError('User name', 'Enter a value.');
  await click('radio', 'token');
  await fillIn({ 'API token': 'abc' });
  await saves(onSave, { auth: 'token', token: 'abc' });
});
