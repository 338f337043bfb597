import { press, replace, retype, seesError, type } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { bind } from './schemas/bind';

export default { title: 'Recipes/BIND', parameters: recipePage };

export const Bind = recipeStory({
  title: 'BIND',
  schema: bind,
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
