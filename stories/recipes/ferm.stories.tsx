import { choose, click, press, replace, sees, seesError, type } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { ferm } from './schemas/ferm';

export default { title: 'Recipes/ferm', parameters: recipePage };

export const Ferm = recipeStory({
  title: 'ferm',
  schema: ferm,
  example: `ferm__rules:
  - name: web
    type: accept
    dport: [https, 8443]
  - name: guessers
    type: recent
    recent_update: True
    recent_hitcount: 6
`,
  async edit() {
    await press('guessers');
    await click('switch', 'Remove the source from the list');
    await sees('Set either this or Update the last-seen time, not both.');
    await click('switch', 'Remove the source from the list');
    await choose('Type', 'log');
    await type('Log prefix', 'too many failed sign-ins from one host');
    await seesError('Log prefix', 'Use at most 29 characters.');
    await replace('Log prefix', 'guessing');
  },
  changes: [['recent\n    recent_update: True\n    recent_hitcount: 6\n', 'log\n    log_prefix: guessing\n']],
});
