import { press, replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { authorizedKeys } from './schemas/authorized-keys';
import source from './schemas/authorized-keys?raw';

export default { title: 'Recipes/Authorized keys', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Authorized keys',
  about: 'Who may sign in to which account over SSH, with which keys and restrictions.',
  schema: authorizedKeys,
  source,
  example: `authorized_keys__identities:
  - name: backup-robot
    sshkeys: '{{ lookup("file", "keys/backup.pub") }}'
    accounts: [archive]
    options: [restrict]
    environment:
      TARGET: nightly
`,
  async edit() {
    await press('Restrictions');
    await replace('Variable', 'BACKUP_TARGET');
    await type('Key options', 'from=10.0.0.5{Enter}');
    await seesError('Key options', 'Write name or name="value".');
    await replace('Key options', 'pty{Enter}{Escape}');
  },
  changes: [
    ['TARGET', 'BACKUP_TARGET'],
    ['[restrict]', '[restrict, pty]'],
  ],
});

export const AuthorizedKeys = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
