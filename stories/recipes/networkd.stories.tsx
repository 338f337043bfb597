import { replace, seesError } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { networkd } from './schemas/networkd';
import source from './schemas/networkd?raw';

export default { title: 'Recipes/systemd-networkd', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'systemd-networkd',
  about: 'The unit files and service options of systemd-networkd.',
  schema: networkd,
  source,
  example: `networkd__units:
  - name: 10-uplink.network
    raw: |
      [Match]
      Name={{ uplink }}
networkd__configuration:
  - SpeedMeter: yes
`,
  async edit() {
    await replace('SpeedMeter', 'false');
    await replace('Name', '10-uplink.service');
    await seesError('Name', 'End with one of: .network .netdev .link');
    await replace('Name', '10-uplink.network.d/mtu.conf');
  },
  changes: [
    ['uplink.network', 'uplink.network.d/mtu.conf'],
    ['yes', 'false'],
  ],
});

export const Networkd = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
