import { userEvent } from '@storybook/test';
import { choose, press, retype, sees } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { projectDirectories } from './schemas/project-directories';

export default { title: 'Recipes/Project directories', parameters: recipePage };

export const ProjectDirectories = recipeStory({
  title: 'Project directories',
  schema: projectDirectories,
  example: `project:
  path: ~/src/shop
  type: modern
views:
  system:
    playbook_sets:
      storefront: [base, web]
`,
  async edit() {
    await choose('Encrypt secrets with', 'git-crypt');
    await press('Next');
    await press('Add view');
    await userEvent.keyboard('system/deploy');
    await press('Next');
    await sees('Views cannot nest. Move this one out of "system".');
    await retype('system/deploy', 'deploy/shop');
    await press('Next');
    await sees('Environment variables');
  },
  changes: [
    ['modern\n', 'modern\n  encrypt: git-crypt\n'],
    ['web]\n', 'web]\n  deploy/shop: {}\n'],
  ],
});
