import { choose, press, replace, sees, seesError, type } from '../support/person';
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
    await press('system');
    await press('Add view');
    await type('View name', 'system/deploy');
    await press('Next');
    await seesError('View name', 'Views cannot nest.');
    await replace('View name', 'deploy/shop');
    await press('Next');
    await sees('Environment variables');
  },
  changes: [
    ['modern\n', 'modern\n  encrypt: git-crypt\n'],
    ['web]\n', 'web]\n  deploy/shop: {}\n'],
  ],
});
