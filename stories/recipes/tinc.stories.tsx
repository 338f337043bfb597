import { choose, press, replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { tinc } from './schemas/tinc';
import source from './schemas/tinc?raw';

export default { title: 'Recipes/tinc', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'tinc',
  about: 'The tinc VPN networks that a host is part of.',
  schema: tinc,
  source,
  example: `tinc__networks:
  backbone:
    port: '655'
    mode: router
    connect_to: [hub]
    tinc_host_options:
      Subnet: [10.20.0.0/16#5]
`,
  async edit() {
    await choose('Mode', 'switch');
    await press("This node's host file");
    await type('PMTU', '1400');
    await type('Subnet', '10.30.0.1/16{Enter}');
    await seesError('Subnet', 'Its network is 10.30.0.0/16.');
    await replace('Subnet', '10.30.0.0/16#20{Enter}');
  },
  changes: [
    ['router', 'switch'],
    ['#5]\n', "#5, 10.30.0.0/16#20]\n      PMTU: '1400'\n"],
  ],
});

export const Tinc = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
