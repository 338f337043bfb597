import { group, map } from 'hookfields';
import { distinguishedName, pattern, required } from 'hookfields/validators';
import { name, noLog, state } from '../parts/common';
import { secret, text, words } from '../parts/fields';
import { folded, list, record, variables } from '../parts/structure';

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
const dn =
  (label: string, helpText: string, isRequired = false) =>
  (loaded: unknown) => {
    const rules = isRequired ? [required()] : [];
    return Array.isArray(loaded)
      ? words(label, helpText, { rules, each: distinguishedName() })
      : text(label, helpText, ...rules, distinguishedName());
  };

const task = group({
  name: name("Shown in Ansible's output."),
  dn: dn('Entry', 'Such as ou=People,dc=example,dc=org.', true),
  objectClass: words('Object classes', 'With these, the entry is created. Without, only its attributes change.'),
  attributes: attributes('Attributes', 'attribute'),
  more: folded('State and logging', { state: state('present', 'absent', 'exact', 'ignore'), no_log: noLog }),
});

export const ldap = record((loaded) => ({
  ...variables('ldap', loaded, { tasks: list('Directory tasks', 'task', task) }),
  admin: folded(
    'Signing in',
    variables('ldap', loaded, {
      admin_binddn: dn('Bind as', "Default: the controller's user. Leave it out of an inventory that others share."),
      admin_bindpw: secret(
        'Bind password',
        'With no password here, in the environment or in pass, the tasks are skipped.',
      ),
      admin_passwordstore_path: text('Folder in pass', 'Default: debops/ldap/credentials/.'),
    }),
  ),
}));
