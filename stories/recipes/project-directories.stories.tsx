import { userEvent } from '@storybook/test';
import { click, press, retype, sees } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { projectDirectories } from './schemas/project-directories';
import source from './schemas/project-directories?raw';

export default { title: 'Recipes/Project directories', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Project directories',
  about: 'The settings and views of a DebOps project, from the files in .debops/conf.d/.',
  schema: projectDirectories,
  source,
  example: `project:
  default_view: system
  git:
    auto_commit: True
views:
  system:
    playbook_sets:
      storefront: [base, web]
`,
  async edit() {
    await click('switch', 'Commit when the secrets are locked or unlocked');
    await press('Add view');
    await userEvent.keyboard('system/deploy');
    await sees('Views cannot nest. Move this one out of "system".');
    await retype('system/deploy', 'deploy/shop');
  },
  changes: [
    ['True', 'False'],
    ['web]\n', 'web]\n  deploy/shop: {}\n'],
  ],
});

export const ProjectDirectories = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
