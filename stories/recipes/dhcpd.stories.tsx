import { replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { dhcpd } from './schemas/dhcpd';
import source from './schemas/dhcpd?raw';

export default { title: 'Recipes/DHCP', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'DHCP',
  about: 'The subnets, fixed hosts, classes and failover pairs of an ISC DHCP server.',
  schema: dhcpd,
  source,
  example: `dhcpd__subnets:
  - subnet: 198.51.100.0/24
    ranges: [198.51.100.100 198.51.100.199]
dhcpd__hosts:
  - hostname: printer
    ethernet: '00:00:5e:00:53:01'
dhcpd__zones:
  - zone: office.example.
`,
  async edit() {
    await type('Fixed address', '198.51.100.20');
    await replace('Zone', 'lab.example');
    await seesError('Zone', 'Add a dot at the end.');
    await type('Zone', '.');
  },
  changes: [
    ["53:01'\n", "53:01'\n    address4: 198.51.100.20\n"],
    ['office', 'lab'],
  ],
});

export const Dhcp = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
