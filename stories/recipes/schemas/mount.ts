import type { SchemaEntries, SchemaEntry } from 'hookfields';
import { anyOf, absolutePath, pattern, required } from 'hookfields/validators';
import { acl, ownership, path, state, target } from '../parts/common';
import { choice, count, flag, text, words } from '../parts/fields';
import { folded, list, record, role, spelled } from '../parts/structure';

const PLACE = ['path', 'dest', 'name'];
const titled = { titleKeys: PLACE };
const mountPoint = text(
  'Mount point',
  undefined,
  required(),
  anyOf(absolutePath(), pattern(/^(none|swap)$/, { message: 'none, for swap.' })),
);

const mounted = (src: SchemaEntry, [fstype, opts]: string[], rare: SchemaEntries = {}) =>
  record((loaded) => ({
    src,
    ...spelled(loaded, PLACE, mountPoint),
    fstype: text('File system', `Default: ${fstype}.`),
    opts: words('Mount options', `Default: ${opts}.`),
    state: state('mounted', 'present', 'unmounted', 'absent'),
    more: folded('Checks and more', {
      passno: choice(
        'Check at boot',
        [
          [0, '0: never'],
          [1, '1: first, for the root'],
          [2, '2: after the root'],
        ],
        '0',
      ),
      dump: count('Dump frequency', 'Default: 0.'),
      fstab: path('Table to edit', 'Default: /etc/fstab.'),
      ...rare,
    }),
  }));

export const mount = role('mount', {
  devices: list(
    'Devices',
    'device',
    mounted(text('Device', 'A file in /dev, UUID=… or LABEL=….', required()), ['auto', 'defaults'], {
      device: text('Name among mounted devices', "Needed if Ansible's facts call it something else."),
      ...ownership('0755'),
    }),
    titled,
  ),
  directories: list(
    'Directories',
    'directory',
    record((loaded) => ({
      ...target(loaded, PLACE, 'Path'),
      ...ownership('0755'),
      more: folded('Access and more', {
        recurse: flag('Apply to everything inside'),
        state: state('directory', 'absent'),
        acl,
      }),
    })),
    { ...titled, helpText: 'Created once the devices are mounted.' },
  ),
  binds: list(
    'Bind mounts',
    'bind mount',
    mounted(path('Source directory', undefined, required()), ['none', 'bind']),
    titled,
  ),
});
