import { press, replace, retype, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { bind } from './schemas/bind';
import source from './schemas/bind?raw';

export default { title: 'Recipes/BIND', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'BIND',
  about: 'The features, named.conf, zones and keys of a BIND name server.',
  schema: bind,
  source,
  example: `bind__features: [dns]
bind__configuration:
  - name: logging
    options:
      - name: channel queries
        options:
          - name: severity
            value: info
          - name: print-time
            value: 'yes'
`,
  async edit() {
    await press('severity');
    await type('Features', 'DoT{Enter}');
    await seesError('Features', 'Use one of: dns, dnssec, dot');
    await replace('Features', 'dot{Enter}{Escape}');
    await retype('info', 'notice');
  },
  changes: [
    ['[dns]', '[dns, dot]'],
    ['info', 'notice'],
  ],
});

export const Bind = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
