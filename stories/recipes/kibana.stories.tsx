import { press, replace, seesError, seesValue, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { kibana } from './schemas/kibana';
import source from './schemas/kibana?raw';

export default { title: 'Recipes/Kibana', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Kibana',
  about: 'The options, keystore and plugins of Kibana.',
  schema: kibana,
  source,
  example: `kibana__configuration:
  # Behind the proxy
  - 'server.basePath': '/logs'
  - name: 'server.port'
    value: 5601
kibana__keys:
  - REPORTING_KEY: '{{ vault_reporting_key }}'
`,
  async edit() {
    await press('server.port');
    await replace('Value', '5602');
    await type('Name', ' number');
    await seesError('Name', 'Remove the spaces.');
    await replace('Name', 'server.port');
    await press('server.basePath: /logs');
    await type('server.basePath', '/eu');
    await seesValue('REPORTING_KEY', '{{ vault_reporting_key }}');
  },
  changes: [
    ['5601', '5602'],
    ['/logs', '/logs/eu'],
  ],
});

export const Kibana = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
