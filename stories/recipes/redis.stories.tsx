import { press, replace, seesError, type } from '../support/person';
import { recipePage, recipeStories, unfold } from './harness/recipe-story';
import { redis } from './schemas/redis';
import source from './schemas/redis?raw';

export default { title: 'Recipes/Redis', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Redis',
  about: 'The Redis instances of a host, and the parameters of each.',
  schema: redis,
  source,
  example: `redis_server__instances:
  - name: sessions
    port: '6390'
  - name: queue
    port: '6391'
redis_server__configuration:
  - name: sessions
    options:
      - maxmemory: 256mb
`,
  async edit() {
    await press('queue');
    await replace('Port', '6392');
    await unfold('instance 2', 'Replication');
    await type('Master host', 'queue.example.net');
    await seesError('Master port', 'Enter a value, since Master host is set.');
    await type('Master port', '6379');
    await replace('maxmemory', '1.5gb');
    await seesError('maxmemory', 'Enter a whole number');
    await replace('maxmemory', '1536mb');
  },
  changes: [
    ["'6391'\n", "'6392'\n    master_host: queue.example.net\n    master_port: 6379\n"],
    ['256mb', '1536mb'],
  ],
});

export const Redis = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
