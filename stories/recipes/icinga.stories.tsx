import { replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { icinga } from './schemas/icinga';
import source from './schemas/icinga?raw';

export default { title: 'Recipes/Icinga', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Icinga',
  about: 'The configuration files and scripts of Icinga 2.',
  schema: icinga,
  source,
  example: `icinga__configuration:
  - name: conf.d/backup.conf
    options:
      - name: freshness
        value: |
          const BackupMaxAge = 26h
`,
  async edit() {
    await type('Snippet', '// checked nightly{Enter}');
    await replace('Name', '/etc/icinga2/backup.conf');
    await seesError('Name', 'Give the path from /etc/icinga2/');
    await replace('Name', 'zones.d/backup.conf');
  },
  changes: [
    ['conf.d/', 'zones.d/'],
    ['26h\n', '26h\n          // checked nightly\n'],
  ],
});

export const Icinga = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
