import { group } from 'hookfields';
import { notStartingWith, pattern, required, uniqueInRows, warning } from 'hookfields/validators';
import { comment, name, noLog, overwrite, ownership, path, sourceOrContent, state, weight } from '../parts/common';
import { block, choice, flag, text } from '../parts/fields';
import { folded, list, role } from '../parts/structure';

const relative = notStartingWith('/', { message: 'Give the path from /etc/icinga2/, with no slash at the start.' });

const snippet = group({
  name: text('Snippet name', 'Used to merge lists, and not written.', warning(uniqueInRows())),
  value: block('Snippet', "In Icinga's own language."),
  more: folded('State and order', { state: state('present', 'absent', 'ignore', 'comment'), weight, comment }),
});

export const icinga = role('icinga', {
  configuration: list(
    'Configuration files',
    'file',
    group({
      name: name('Its path under /etc/icinga2/.', relative),
      state: state('present', 'absent', 'init', 'ignore', 'divert', 'feature'),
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
    }),
  ),
  custom_files: list(
    'Custom files',
    'custom file',
    group({
      dest: path('Destination', undefined, required()),
      ...sourceOrContent,
      more: folded('Permissions', {
        ...ownership('0755'),
        force: overwrite,
        state: state('present', 'absent', 'ignore'),
      }),
    }),
    { titleKeys: ['dest'] },
  ),
});
