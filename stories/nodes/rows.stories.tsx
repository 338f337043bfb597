import { fillIn } from 'hookfields/testing';
import { example, guide } from '../support/guide';
import { press, saves } from '../support/person';
import { TeamForm } from './examples/rows';
import source from './examples/rows?raw';

/** `SchemaFields` draws 20 rows to a page. The others are still validated and submitted. */
export default {
  title: 'Schema nodes/rows',
  tags: ['autodocs'],
  parameters: { docs: { ...guide }, keywords: ['array'] },
};

export const FoldedToATitle = example(TeamForm, source, async (onSave) => {
  await press('Add user');
  await fillIn({ 'user 2': { Name: 'backup' } });
  await saves(onSave, {
    users: [
      { name: 'deploy', isAdmin: true },
      { name: 'backup', isAdmin: false },
    ],
  });
});
