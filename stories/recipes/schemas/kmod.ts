import { group } from 'hookfields';
import { pattern } from 'hookfields/validators';
import { comment, confFile, MERGED, MERGING, name, ORDERING, state, value } from '../parts/common';
import { block, settings, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, named, record, shortOrLong, spelled } from '../parts/structure';

const moduleName = pattern(/^[\w.-]+$/, { message: 'Use letters, digits, - and _.' });
const filename = confFile('Default: the name, with .conf.');

const option = shortOrLong(
  { name: { ...name(), label: 'Option' }, value, state: state('present', 'absent', 'comment', ...MERGING), comment },
  settings(ORDERING),
);

export const kmod = role('kmod', {
  modules: list(
    'Modules',
    'module',
    named(
      record((loaded) => ({
        name: name(MERGED, moduleName),
        state: state('present', 'absent', 'config', 'blacklist', ...MERGING),
        options: list('Options', 'option', option),
        ...spelled(loaded, ['aliases', 'alias'], words('Aliases')),
        more: folded('Loading and more', {
          blacklist: words('Modules to blacklist', 'They are not unloaded.', { each: moduleName }),
          softdep: text(
            'Soft dependencies',
            'Such as "pre: crc32c post: loop".',
            pattern(/^\s*(pre|post):/, { message: 'Start with pre: or post:.' }),
          ),
          install: text('Command instead of loading'),
          remove: text('Command instead of unloading'),
          raw: block('Raw lines', 'Added at the end of the file.'),
          filename,
          comment,
        }),
      })),
    ),
  ),
  load: list(
    'Load at boot',
    'boot entry',
    named(
      group({
        name: name('The module to load, unless there is a list below.'),
        modules: words('Modules to load', 'Only on hosts with systemd.', { each: moduleName }),
        more: folded('More', { state: state('present', 'absent', 'config', ...MERGING), filename, comment }),
      }),
    ),
  ),
});
