import { press, replace, seesError, type } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { dhcpd } from './schemas/dhcpd';

export default { title: 'Recipes/DHCP', parameters: recipePage };

export const Dhcp = recipeStory({
  title: 'DHCP',
  schema: dhcpd,
  example: `dhcpd_subnets:
  - subnet: 198.51.100.0
    netmask: 255.255.255.0
    pools:
      - range: 198.51.100.100 198.51.100.199
dhcpd_hosts:
  - hostname: printer
    ethernet: '00:00:5e:00:53:01'
dhcpd_zones:
  - zone: office.example.
`,
  async edit() {
    await type('Fixed address', '198.51.100.20');
    await press('Dynamic DNS');
    await replace('Zone', 'lab.example');
    await seesError('Zone', 'Add a dot at the end.');
    await type('Zone', '.');
  },
  changes: [
    ["53:01'\n", "53:01'\n    address: 198.51.100.20\n"],
    ['office', 'lab'],
  ],
});
