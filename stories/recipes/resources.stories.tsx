import { replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { resources } from './schemas/resources';
import source from './schemas/resources?raw';

export default { title: 'Recipes/Resources', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Resources',
  about: 'The paths, files, downloads, repositories and commands to put on a host.',
  schema: resources,
  source,
  example: `resources__paths:
  - /srv/uploads
resources__files:
  - dest: /etc/motd
    content: |
      Authorized use only.
    mode: '0644'
`,
  async edit() {
    await type('Directory', '/new');
    await type('Source file', 'motd.txt');
    await seesError('Source file', 'Set either this or Content, not both.');
    await replace('Content', '');
  },
  changes: [
    ['uploads', 'uploads/new'],
    ['    content: |\n      Authorized use only.\n', ''],
    ["'0644'\n", "'0644'\n    src: motd.txt\n"],
  ],
});

export const Resources = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
