import { press, replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { roundcube } from './schemas/roundcube';
import source from './schemas/roundcube?raw';

export default { title: 'Recipes/Roundcube', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Roundcube',
  about: 'The options and plugins of Roundcube webmail.',
  schema: roundcube,
  source,
  example: `roundcube__configuration:
  - support_url: ''
  - smtp_helo_host: null
  - disabled_actions: []
  - mail_pagesize: 50
roundcube__plugins:
  - name: calendar
    state: enabled
`,
  async edit() {
    await press('disabled_actions: []');
    await replace('disabled_actions', '[[mail.print, mail.bounce');
    await seesError('disabled_actions', 'Line 1, column 25');
    await type('disabled_actions', ']');
    await type('Composer package', 'calendar');
    await seesError('Composer package', 'Write vendor/plugin');
    await replace('Composer package', 'acme/calendar');
  },
  changes: [
    ['actions: []', 'actions:\n      - mail.print\n      - mail.bounce'],
    ['enabled\n', 'enabled\n    package: acme/calendar\n'],
  ],
});

export const Roundcube = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
