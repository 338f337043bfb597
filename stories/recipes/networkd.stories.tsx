import { replace, seesError } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { networkd } from './schemas/networkd';

export default { title: 'Recipes/systemd-networkd', parameters: recipePage };

export const Networkd = recipeStory({
  title: 'systemd-networkd',
  schema: networkd,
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
