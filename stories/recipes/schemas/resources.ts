import type { SchemaEntries } from 'hookfields';
import { required, url } from 'hookfields/validators';
import { acl, name, noLog, overwrite, ownership, path, sourceOrContent, state, target } from '../parts/common';
import { block, flag, flagOn, text } from '../parts/fields';
import { folded, list, record, role, spelled, textOr } from '../parts/structure';
import type { Mapping } from '../yaml/values';

const DESTINATION = ['dest', 'path', 'name'];
const titled = { titleKeys: DESTINATION };

const resource = (fields: (loaded: Mapping) => SchemaEntries, rare: SchemaEntries = {}) =>
  record((loaded) => ({
    ...target(loaded, DESTINATION, 'Destination'),
    ...fields(loaded),
    more: folded('Permissions and more', { ...ownership(), ...rare, acl }),
  }));

export const resources = role('resources', {
  paths: list(
    'Paths',
    'path',
    textOr(
      path('Directory', undefined, required()),
      resource(
        () => ({ state: state('directory', 'link', 'hard', 'file', 'touch', 'absent'), src: text('Link target') }),
        { recurse: flag('Apply to everything inside') },
      ),
    ),
    titled,
  ),
  files: list(
    'Files',
    'file',
    resource(() => ({ ...sourceOrContent, state: state('present', 'absent') }), { force: overwrite }),
    titled,
  ),
  urls: list(
    'Downloads',
    'download',
    resource(
      (loaded) =>
        spelled(
          loaded,
          ['url', 'src'],
          text('Address', undefined, required(), url({ protocols: ['http', 'https', 'ftp', 'file'] })),
        ),
      { checksum: text('Checksum', 'Such as sha256:…') },
    ),
    titled,
  ),
  archives: list(
    'Archives',
    'archive',
    resource(() => ({ src: text('Archive', 'A file on the Ansible controller.', required()) })),
    titled,
  ),
  repositories: list(
    'Git repositories',
    'repository',
    resource((loaded) => ({
      ...spelled(loaded, ['repo', 'url', 'src'], text('Repository', undefined, required())),
      version: text('Branch, tag or commit'),
      _update: flagOn('Fetch new commits on each run'),
    })),
    titled,
  ),
  commands: list(
    'Commands',
    'command',
    record((loaded) => ({
      name: name("Shown in Ansible's output."),
      ...spelled(
        loaded,
        ['shell', 'script', 'command'],
        block('Script', 'It runs every time, so make it safe to repeat.'),
      ),
      creates: text('Skip if this file exists'),
      removes: text('Skip unless this file exists'),
      more: folded('More', {
        chdir: text('Working directory'),
        executable: text('Interpreter', 'Default: /bin/bash.'),
        state: state('present', 'absent', 'ignore'),
        no_log: noLog,
      }),
    })),
  ),
  src: text(
    'Source directory',
    "Where the controller keeps files and templates. Default: the project's ansible/resources/.",
  ),
});
