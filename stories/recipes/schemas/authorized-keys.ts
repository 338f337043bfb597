import { group, map } from 'hookfields';
import { eachItem, pattern, required, sshPublicKey, url, warning } from 'hookfields/validators';
import { MERGED, MERGING, name, ownership, state } from '../parts/common';
import { choice, count, flag, flagOn, settings, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, named, orJust } from '../parts/structure';

const startsWithType = pattern(/(^|\s)(sk-)?(ssh|ecdsa)-\S+\s+\S/, {
  message: 'Paste a public key. It starts with its type, such as ssh-ed25519.',
});

const restrictions = {
  options: words('Key options', 'Put values in double quotes: from="10.0.0.0/8".', {
    options: ['restrict', 'pty', 'no-agent-forwarding', 'no-port-forwarding', 'no-X11-forwarding'],
    each: pattern(/^(?!(command|environment)=)[\w-]+(=".*")?(,[\w-]+)*$/, {
      message: 'Write name or name="value". A command and the environment have their own fields.',
    }),
  }),
  command: text('Forced command', 'Runs instead of what the client asks for.'),
  environment: map(text('Value'), {
    label: 'Environment',
    itemLabel: 'variable',
    keyLabel: 'Variable',
    keyValidations: [pattern(/^[a-z_]\w*$/i, { message: 'Use letters, digits and _.' })],
  }),
  comment: text('Key comment', 'Written after the key.'),
};

const account = group(
  {
    name: text('Account', undefined, required()),
    home: flag(
      'Use ~/.ssh/authorized_keys',
      'Otherwise a file in /etc/ssh/authorized_keys/, which the user cannot change.',
    ),
    exclusive: flag('Remove all other keys'),
    state: state('present', 'absent', ...MERGING),
    limits: folded('Restrictions on this account', restrictions),
    file: folded('The key file', {
      ...ownership('0640'),
      system: flagOn('Create its group as a system group'),
      gid: count('Group id'),
      follow: flag('Follow a symbolic link'),
      file_state: choice('File state', ['present', 'absent'], 'present'),
    }),
  },
  { extras: settings('manage_dir path') },
);

export const authorizedKeys = role('authorized_keys', {
  identities: list(
    'Identities',
    'identity',
    named(
      group({
        name: name(MERGED),
        // The full check only warns, since it knows no certificates or newer key types.
        sshkeys: words('Public keys', undefined, { rules: [warning(eachItem(sshPublicKey()))], each: startsWithType }),
        url: text('Or fetch keys from', 'Whoever controls that address controls the access.', url()),
        accounts: list('Accounts', 'account', orJust('name', text('Account', undefined, required()), account)),
        limits: folded('Restrictions', restrictions),
        state: state('present', 'absent', ...MERGING),
      }),
    ),
  ),
});
