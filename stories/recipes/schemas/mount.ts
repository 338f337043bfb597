import type { SchemaEntries, SchemaEntry } from 'hookfields';
import { absolutePath, anyOf, pattern, required } from 'hookfields/validators';
import { acl, copiedFiles, FILE_KEYS, ownership, path, state, target } from '../parts/common';
import { choice, count, flag, settings, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, record, spelled } from '../parts/structure';

const PLACE = ['path', 'dest', 'name'];
const titled = { titleKeys: PLACE };
const mountPoint = text(
  'Mount point',
  undefined,
  required(),
  anyOf(absolutePath(), pattern(/^(none|swap)$/, { message: 'none, for swap.' })),
);

const mounted = (src: SchemaEntry, [fstype, opts]: string[], extra: SchemaEntries = {}) =>
  record((loaded) => ({
    src,
    ...spelled(loaded, PLACE, mountPoint),
    fstype: text('File system', `Default: ${fstype}.`),
    opts: words('Mount options', `Default: ${opts}.`),
    state: state('mounted', 'present', 'unmounted', 'absent', 'remounted', 'ephemeral', 'absent_from_fstab'),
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
      ...extra,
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
    record(
      (loaded) => ({
        ...target(loaded, PLACE, 'Path'),
        ...ownership('0755'),
        more: folded('Access and more', {
          recurse: flag('Apply to everything inside'),
          state: state('directory', 'absent'),
          acl,
        }),
      }),
      settings(FILE_KEYS),
    ),
    { ...titled, helpText: 'Created once the devices are mounted.' },
  ),
  files: copiedFiles('Files', 'file'),
  binds: list(
    'Bind mounts',
    'bind mount',
    mounted(path('Source directory', undefined, required()), ['none', 'bind'], ownership('0755')),
    titled,
  ),
});
