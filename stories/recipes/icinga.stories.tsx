import { replace, seesError, type } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { icinga } from './schemas/icinga';

export default { title: 'Recipes/Icinga', parameters: recipePage };

export const Icinga = recipeStory({
  title: 'Icinga',
  schema: icinga,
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
