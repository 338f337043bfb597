import { group } from 'hookfields';
import { pattern, withoutChars } from 'hookfields/validators';
import { comment, confFile, MERGED, name, state, value, weight } from '../parts/common';
import { words } from '../parts/fields';
import { folded, list, role, shortOrLong } from '../parts/structure';

const STATES = ['present', 'absent', 'comment', 'ignore'];

const parameter = shortOrLong({
  name: {
    ...name('Such as vm.swappiness.', pattern(/^[^\s=]+$/, { message: 'Remove the spaces and the =.' })),
    label: 'Parameter',
  },
  value,
  more: folded('State and comment', { state: state(...STATES), comment }),
});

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
        weight,
        comment,
      }),
    }),
  ),
  writable: words('Writable parts of /proc/sys', 'Parameters elsewhere are commented out. For example: net, fs.nfs.', {
    each: withoutChars('/', { message: 'Use dots instead of slashes.' }),
  }),
});
