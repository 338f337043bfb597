import { choose, click, press, replace, sees, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { ferm } from './schemas/ferm';
import source from './schemas/ferm?raw';

export default { title: 'Recipes/ferm', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'ferm',
  about: 'The firewall rules of a host.',
  schema: ferm,
  source,
  example: `ferm__rules:
  - name: web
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
  changes: [
    ['type: recent', 'type: log'],
    ['hitcount: 6\n', 'hitcount: 6\n    log_prefix: guessing\n'],
  ],
});

export const Ferm = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
