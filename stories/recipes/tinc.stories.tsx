import { choose, press, replace, seesError, type } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { tinc } from './schemas/tinc';

export default { title: 'Recipes/tinc', parameters: recipePage };

export const Tinc = recipeStory({
  title: 'tinc',
  schema: tinc,
  example: `tinc__networks:
  backbone:
    Name: branch_office
    ConnectTo: hub
    hosts:
      hub:
        Address: vpn.example.net 655
        Subnet: [10.20.0.0/16#5]
`,
  async edit() {
    await type('Compression', '12');
    await seesError('Compression', 'Enter 11 or less.');
    await replace('Compression', '10');
    await type('Subnets', '10.30.0.1/16{Enter}');
    await seesError('Subnets', 'Its network is 10.30.0.0/16.');
    await replace('Subnets', '10.30.0.0/16#20{Enter}');
    await press('Connections');
    await choose('Proxy type', 'exec');
    await type('Command', 'nc-proxy');
  },
  changes: [
    ['#5]\n', '#5, 10.30.0.0/16#20]\n        Compression: 10\n    Proxy:\n      type: exec\n      command: nc-proxy\n'],
  ],
});
