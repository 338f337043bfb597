import { example, guide } from '../support/guide';
import { replace, saves, seesError, seesNo, type } from '../support/person';
import { Registration } from './examples/server-errors';
import source from './examples/server-errors?raw';

/**
 * `form.setErrors` shows a server's messages by path. Each stays until its own field changes or the next submit starts.
 * One whose path has no field goes to the form, and `ErrorSummary` shows it.
 */
export default {
  title: 'Patterns/Server errors',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['backend', 'API'] },
};

export const TakenAddress = example(Registration, source, async (onSave) => {
  await type('Name', 'Ops');
  await type('Email', 'ops@example.com{Enter}');
  await seesError('Email', 'This address has an account.');
  await type('Name', ' team');
  await seesError('Email', 'This address has an account.');
  await replace('Email', 'team@example.com');
  await seesNo(/This address has an account/);
  await saves(onSave, { name: 'Ops team', email: 'team@example.com' });
});
