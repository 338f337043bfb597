import { replace, seesError, type } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { elasticsearch } from './schemas/elasticsearch';

export default { title: 'Recipes/Elasticsearch', parameters: recipePage };

export const Elasticsearch = recipeStory({
  title: 'Elasticsearch',
  schema: elasticsearch,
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
    ["'tickets-*' ]  #", "'tickets-*', chat-* ] #"],
  ],
});
