import { group } from 'hookfields';
import { pattern } from 'hookfields/validators';
import { comment, confFile, MERGED, name, state, value } from '../parts/common';
import { block, text, words } from '../parts/fields';
import { folded, list, record, role, shortOrLong, spelled } from '../parts/structure';

const moduleName = pattern(/^[\w.-]+$/, { message: 'Use letters, digits, - and _.' });
const filename = confFile('Default: the name, with .conf.');

const option = shortOrLong({ name: { ...name(), label: 'Option' }, value, state: state('present', 'absent'), comment });

export const kmod = role('kmod', {
  modules: list(
    'Modules',
    'module',
    record((loaded) => ({
      name: name(MERGED, moduleName),
      state: state('present', 'absent', 'config', 'blacklist', 'init', 'append', 'ignore'),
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
  load: list(
    'Load at boot',
    'boot entry',
    group({
      name: name('The module to load, unless there is a list below.', moduleName),
      modules: words('Modules to load', 'Only on hosts with systemd.', { each: moduleName }),
      more: folded('More', { state: state('present', 'absent', 'config', 'ignore'), filename, comment }),
    }),
  ),
});
