import { press, replace, retype, seesError, type } from '../support/person';
import { drop, recipePage, recipeStories } from './harness/recipe-story';
import { ifupdown } from './schemas/ifupdown';
import source from './schemas/ifupdown?raw';

export default { title: 'Recipes/ifupdown', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'ifupdown',
  about: 'The network interfaces, bridges, bonds and VLANs in /etc/network/interfaces.d/.',
  schema: ifupdown,
  source,
  example: `ifupdown__interfaces:
  eno1:
    inet: manual
    inet6: False
  br0:
    inet: static
    address: 198.51.100.7/24
    dns_nameservers: [198.51.100.1, 198.51.100.2, 198.51.100.3]
    bridge_ports: eno1
`,
  async edit() {
    await press('br0');
    await retype('br0', 'lan0');
    await type('Spanning tree', 'on');
    await type('Name servers', '9.9.9.9{Enter}');
    await seesError('Name servers', 'Keep at most 3 items.');
    await drop('198.51.100.3');
    await type('Addresses', '203.0.113.0/24{Enter}');
    await seesError('Addresses', 'This is the network address.');
    await replace('Addresses', '');
  },
  changes: [
    ['br0', 'lan0'],
    ['198.51.100.3', '9.9.9.9'],
    ['ports: eno1\n', "ports: eno1\n    bridge_stp: 'on'\n"],
  ],
});

export const Ifupdown = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
