import { group } from 'hookfields';
import { notStartingWith, pattern, uniqueInRows, warning } from 'hookfields/validators';
import { comment, copiedFiles, MERGING, name, noLog, ownership, state, weight } from '../parts/common';
import { block, choice, flag, text } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, orFromRole } from '../parts/structure';

const relative = notStartingWith('/', { message: 'Give the path from /etc/icinga2/, with no slash at the start.' });

const snippet = group({
  name: text('Snippet name', 'Used to merge lists, and not written.', warning(uniqueInRows())),
  value: block('Snippet', "In Icinga's own language."),
  more: folded('State and order', { state: state('present', 'absent', 'comment', ...MERGING), weight, comment }),
});

const file = group({
  name: name('Its path under /etc/icinga2/.', relative),
  state: state('present', 'absent', 'divert', 'feature', ...MERGING),
  value: block('Content', "In Icinga's own language."),
  options: list('Snippets', 'snippet', snippet, { helpText: 'Parts of the file that can be switched one by one.' }),
  feature: folded('Feature', {
    feature_name: text(
      'Feature name',
      'The link in features-enabled/.',
      pattern(/(?<!\.conf)$/, { message: 'Leave out the .conf.' }),
    ),
    feature_state: choice('Feature state', [
      ['present', 'present: enabled'],
      ['absent', 'absent: disabled'],
    ]),
  }),
  more: folded('File details', {
    comment,
    filename: text('Write it under another name', undefined, relative),
    divert: flag("Divert the package's own file", 'It is put back when the state is absent.'),
    ...ownership('0644'),
    no_log: noLog,
  }),
});

export const icinga = role(
  'icinga',
  {
    configuration: list('Configuration files', 'file', orFromRole(file)),
    custom_files: copiedFiles('Custom files', 'custom file', '0755'),
  },
  { icinga__master_configuration: list('Files on the master', 'file', file) },
);
