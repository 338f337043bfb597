import { userEvent } from '@storybook/test';
import { page, press, replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { sysctl } from './schemas/sysctl';
import source from './schemas/sysctl?raw';

export default { title: 'Recipes/sysctl', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'sysctl',
  about: 'The kernel parameters in /etc/sysctl.d/.',
  schema: sysctl,
  source,
  example: `---
sysctl__parameters:
  - name: database
    options:
      - vm.swappiness: 10  # as the vendor advises
      - vm.overcommit_memory: '2'
      - name: kernel.numa_balancing
        value: no
`,
  async edit() {
    await press('vm.swappiness: 10');
    await replace('vm.swappiness', '1');
    await press('kernel.numa_balancing');
    await userEvent.selectOptions(page().getAllByLabelText('Kind of Value').at(-1)!, 'Name and value');
    await press('File details');
    await type('File name', '60-database');
    await seesError('File name', 'End it with .conf.');
    await type('File name', '.conf');
  },
  changes: [
    ['10  #', '1  #'],
    ['name: kernel.numa_balancing\n        value: no\n', 'kernel.numa_balancing: no\n    filename: 60-database.conf\n'],
  ],
});

export const Sysctl = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
