import { replace, seesError, type } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { kmod } from './schemas/kmod';
import source from './schemas/kmod?raw';

export default { title: 'Recipes/Kernel modules', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Kernel modules',
  about: 'The options of kernel modules, and which of them load at boot.',
  schema: kmod,
  source,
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

export const KernelModules = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
