import { group } from 'hookfields';
import { pattern, withoutChars } from 'hookfields/validators';
import { comment, confFile, MERGED, MERGING, name, ORDERING, state, value, weight } from '../parts/common';
import { flag, settings, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, shortOrLong } from '../parts/structure';

const STATES = ['present', 'absent', 'comment', ...MERGING];

const parameter = shortOrLong(
  {
    name: {
      ...name('Such as vm.swappiness.', pattern(/^[^\s=]+$/, { message: 'Remove the spaces and the =.' })),
      label: 'Parameter',
    },
    value,
    more: folded('State and comment', {
      state: state(...STATES),
      softfail: flag('Ignore it where it cannot be set'),
      comment,
    }),
  },
  settings(ORDERING),
);

export const sysctl = role('sysctl', {
  parameters: list(
    'Files',
    'file',
    group({
      name: name(MERGED),
      options: list('Parameters', 'parameter', parameter),
      more: folded('File details', {
        state: state(...STATES),
        filename: confFile('In /etc/sysctl.d/. Default: weight-name.conf.'),
        divert: flag("Divert the package's own file", 'It is put back when the state is absent.'),
        weight,
        comment,
      }),
    }),
  ),
  writable: words('Writable parts of /proc/sys', 'Parameters elsewhere are commented out. For example: net, fs.nfs.', {
    each: withoutChars('/', { message: 'Use dots instead of slashes.' }),
  }),
});
