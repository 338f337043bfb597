import { replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { elasticsearch } from './schemas/elasticsearch';
import source from './schemas/elasticsearch?raw';

export default { title: 'Recipes/Elasticsearch', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Elasticsearch',
  about: 'The roles, users, options and plugins of an Elasticsearch node.',
  schema: elasticsearch,
  source,
  example: `elasticsearch__native_roles:
  - name: 'support'
    data:
      cluster: [ 'monitor' ]
      indices:
        - names: [ 'tickets-*' ]  # never the archive
          privileges: [ 'read' ]
elasticsearch__host_configuration:
  - 'node.roles': [ 'data_hot', 'ingest' ]
`,
  async edit() {
    await type('Index privileges', 'write{Enter}{Escape}');
    await type('Indices', 'chat logs{Enter}');
    await seesError('Indices', 'Remove spaces');
    await replace('Indices', 'chat-*{Enter}');
  },
  changes: [
    ["'read' ]", "'read', write ]"],
    ["'tickets-*' ]  #", "'tickets-*', chat-* ]  #"],
  ],
});

export const Elasticsearch = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
