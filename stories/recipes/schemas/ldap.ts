import { group, map, union, type Rule } from 'hookfields';
import { distinguishedName, pattern, required, warning } from 'hookfields/validators';
import { comment, MERGING, name, noLog, separator, state, value } from '../parts/common';
import { choice, flag, secret, settings, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, shortOrLong } from '../parts/structure';

const attributes = (label: string, itemLabel: string, helpText?: string) =>
  map(words('Values'), {
    label,
    itemLabel,
    helpText,
    keyLabel: 'Attribute',
    keyValidations: [
      pattern(/^([a-z][a-z\d-]*|\d+(\.\d+)+)(;[a-z\d-]+)*$/i, {
        message: 'Use letters, digits and hyphens, starting with a letter.',
      }),
    ],
  });

/** The role also takes a name as the list of its parts. */
const dn = (label: string, helpText: string, ...rules: Rule[]) =>
  union([
    { entry: text(label, helpText, ...rules, distinguishedName()) },
    { label: 'In parts', entry: words(label, helpText, { rules, each: distinguishedName() }) },
  ]);

const task = group({
  name: name("Shown in Ansible's output. Tasks with the same name are merged."),
  dn: dn(
    'Entry',
    'Such as ou=People,dc=example,dc=org.',
    warning(required({ message: 'This is empty, unless an earlier task sets it.' })),
  ),
  objectClass: words('Object classes', 'With these, the entry is created. Without, only its attributes change.'),
  attributes: attributes('Attributes', 'attribute'),
  more: folded('State and logging', {
    state: state('present', 'absent', 'exact', ...MERGING),
    entry_state: choice('State of the whole entry', ['present', 'absent'], 'present'),
    ordered: flag('Number the values in their order', 'For X-ORDERED attributes, such as olcAccess.'),
    run_once: flag('Run it once for all hosts'),
    no_log: noLog,
  }),
});

const option = shortOrLong(
  {
    name: { ...name('As in ldap.conf(5).'), label: 'Option' },
    value,
    more: folded('State and comment', { state: state('present', 'absent', 'comment', ...MERGING), comment, separator }),
  },
  settings('weight copy_id_from'),
);

export const ldap = role('ldap', {
  tasks: list('Directory tasks', 'task', task),
  configuration: list('ldap.conf', 'option', option),
  admin_binddn: dn('Bind as', "Default: the controller's user. Leave it out of an inventory that others share."),
  admin_bindpw: secret('Bind password', 'With no password here, in the environment or in pass, the tasks are skipped.'),
  admin_passwordstore_path: text('Folder in pass', 'Default: debops/ldap/credentials.'),
});
