import { group, type SchemaEntries } from 'hookfields';
import { required, url } from 'hookfields/validators';
import {
  acl,
  FILE_KEYS,
  MERGING,
  name,
  noLog,
  overwrite,
  ownership,
  path,
  sourceOrContent,
  state,
  target,
} from '../parts/common';
import { block, count, flag, flagOn, settings, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, orJust, record, spelled } from '../parts/structure';
import type { Mapping } from '../yaml/values';

const DESTINATION = ['dest', 'path', 'name'];
const titled = { titleKeys: DESTINATION };

const PARENTS = 'parent_dirs_create parent_dirs_recurse parent_dirs_owner parent_dirs_group parent_dirs_mode';

/** `rareKeys` are the other arguments of the Ansible module that the role passes on. */
const resource = (fields: (loaded: Mapping) => SchemaEntries, extra: SchemaEntries, rareKeys: string) =>
  record(
    (loaded) => ({
      ...target(loaded, DESTINATION, 'Destination'),
      ...fields(loaded),
      more: folded('Permissions and more', { ...ownership(), ...extra, acl }),
    }),
    settings(rareKeys),
  );

const time = (label: string) => text(label, 'Such as 2030-01-31T08:00:00, now or preserve.');

const paths = (label: string) =>
  list(
    label,
    'path',
    orJust(
      'path',
      path('Directory', undefined, required()),
      resource(
        () => ({ state: state('directory', 'link', 'hard', 'file', 'touch', 'absent'), src: text('Link target') }),
        {
          recurse: flag('Apply to everything inside'),
          modification_time: time('Modification time'),
          access_time: time('Access time'),
        },
        `${FILE_KEYS} force access_time_format modification_time_format`,
      ),
    ),
    titled,
  );

const file = resource(
  () => ({ ...sourceOrContent, state: state('present', 'absent') }),
  { force: overwrite },
  `${FILE_KEYS} ${PARENTS} backup validate remote_src directory_mode`,
);

const download = resource(
  (loaded) =>
    spelled(
      loaded,
      ['url', 'src'],
      text('Address', undefined, required(), url({ protocols: ['http', 'https', 'ftp', 'file'] })),
    ),
  { checksum: text('Checksum', 'Such as sha256:…') },
  `${PARENTS} state force force_basic_auth headers sha256sum timeout url_password url_username use_proxy validate_certs`,
);

const archive = resource(
  () => ({ src: text('Archive', 'A file on the Ansible controller.', required()) }),
  { creates: text('Skip if this file exists') },
  `${FILE_KEYS} ${PARENTS} state exclude keep_newer extra_opts list_files remote_src validate_certs`,
);

const repository = resource(
  (loaded) => ({
    ...spelled(loaded, ['repo', 'url', 'src'], text('Repository', undefined, required())),
    version: text('Branch, tag or commit'),
    _update: flagOn('Fetch new commits on each run'),
  }),
  { accept_hostkey: flag("Trust the server's SSH key unseen"), depth: count('Commits of history to fetch') },
  `bare clone executable force key_file recursive reference refspec remote ssh_opts track_submodules umask verify_commit`,
);

const environment = group(
  {
    name: words('Python packages'),
    virtualenv: path('Virtual environment', 'With none, they are installed for the whole system.'),
    owner: text('Install as', 'Default: root.'),
  },
  {
    extras: settings(
      `state version requirements chdir editable executable extra_args umask
    virtualenv_command virtualenv_python virtualenv_site_packages`,
    ),
  },
);

const replacement = record(
  (loaded) => ({
    ...target(loaded, ['path', 'dest', 'name'], 'File to change'),
    regexp: text('Find', 'A Python regular expression.', required()),
    replace: text('Replace with'),
  }),
  settings(`${FILE_KEYS} after before attr backup encoding owner group mode others validate`),
);

const capability = record((loaded) => ({
  ...target(loaded, ['path', 'name'], 'Program'),
  capability: text('Capability', 'Such as cap_net_bind_service+ep.', required()),
  state: state('present', 'absent'),
}));

const command = record((loaded) => ({
  name: name("Shown in Ansible's output."),
  ...spelled(loaded, ['shell', 'script', 'command'], block('Script', 'It runs every time, so make it safe to repeat.')),
  creates: text('Skip if this file exists'),
  removes: text('Skip unless this file exists'),
  more: folded('More', {
    chdir: text('Working directory'),
    executable: text('Interpreter', 'Default: /bin/bash.'),
    state: state('present', 'absent', ...MERGING),
    no_log: noLog,
  }),
}));

export const resources = role('resources', {
  paths: paths('Paths'),
  files: list('Files', 'file', file, titled),
  urls: list('Downloads', 'download', download, titled),
  archives: list('Archives', 'archive', archive, titled),
  repositories: list('Git repositories', 'repository', repository, titled),
  pip: list('Python environments', 'environment', environment, { titleKeys: ['virtualenv', 'name'] }),
  replacements: list('Replacements in files', 'replacement', replacement, titled),
  delayed_paths: paths('Paths to set up after the files'),
  file_capabilities: list('File capabilities', 'capability', capability, titled),
  commands: list('Commands', 'command', command),
  src: text(
    'Source directory',
    "Where the controller keeps files and templates. Default: the project's ansible/resources/.",
  ),
});
