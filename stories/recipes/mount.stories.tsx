import { choose, press, replace, seesError } from '../support/person';
import { recipePage, recipeStories } from './harness/recipe-story';
import { mount } from './schemas/mount';
import source from './schemas/mount?raw';

export default { title: 'Recipes/Mounts', parameters: recipePage };

const { editor, test } = recipeStories({
  title: 'Mounts',
  about: 'The devices and bind mounts in /etc/fstab, and the directories on them.',
  schema: mount,
  source,
  example: `mount__devices:
  - name: /srv/archive
    src: LABEL=archive
    opts: noatime,nofail
mount__directories:
  - path: /srv/archive/scans
    mode: 0750
    acl:
      - {etype: group, entity: scanners, permissions: rwx}
`,
  async edit() {
    await press('Checks and more');
    await choose('Check at boot', '2: after the root');
    await replace('Mount point', 'mnt/archive');
    await seesError('Mount point', '/');
    await replace('Mount point', '/mnt/archive');
  },
  changes: [
    ['name: /srv', 'name: /mnt'],
    ['nofail\n', 'nofail\n    passno: 2\n'],
  ],
});

export const Mounts = { ...editor, name: 'Editor', tags: ['!test'] };
export const InteractionTest = test;
