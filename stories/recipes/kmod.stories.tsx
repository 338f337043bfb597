import { replace, seesError, type } from '../support/person';
import { recipePage, recipeStory } from './harness/recipe-story';
import { kmod } from './schemas/kmod';

export default { title: 'Recipes/Kernel modules', parameters: recipePage };

export const KernelModules = recipeStory({
  title: 'Kernel modules',
  schema: kmod,
  example: `kmod__modules:
  - name: zfs
    options:
      - zfs_arc_max: 4294967296
    alias: fs-zfs
kmod__load:
  - name: virtual-machines
    modules: [kvm, vhost_net]
`,
  async edit() {
    await type('Aliases', 'openzfs{Enter}');
    await type('Modules to load', 'tun tap{Enter}');
    await seesError('Modules to load', 'Use letters, digits');
    await replace('Modules to load', 'tun{Enter}');
  },
  changes: [
    ['alias: fs-zfs', 'alias:\n      - fs-zfs\n      - openzfs'],
    ['vhost_net', 'vhost_net, tun'],
  ],
});
