import { group, map, type ValidationFunc } from 'hookfields';
import { pattern, port, required, warning } from 'hookfields/validators';
import { choice, flag, settings, text, whole, words } from '../parts/fields';
import { literal } from '../parts/literal';
import { folded, list, orJust } from '../parts/structure';

const viewsIn = (formData: Record<string, object | undefined>) => Object.keys(formData.views ?? {});

const isNotNested: ValidationFunc = ({ value, formData }) => {
  const outer = viewsIn(formData).find((view) => String(value).startsWith(`${view}/`));
  if (outer) return { message: `Views cannot nest. Move this one out of "${outer}".` };
};

// The files in .debops/conf.d/ are merged, and each view usually has one of its own.
const isAView: ValidationFunc = ({ value, formData }) => {
  const views = viewsIn(formData);
  if (value && views.length && !views.includes(String(value)))
    return { message: 'This file has no such view. Another file of the project must define it.' };
};

const view = group({
  playbook_collections: words('Playbook collections', 'Searched for a playbook that is named with no collection.', {
    each: pattern(/^\w+\.\w+$/, { message: 'Write it as namespace.collection.' }),
  }),
  playbook_sets: map(words('Playbooks', 'Run in this order.', { rules: [required()] }), {
    label: 'Playbook sets',
    itemLabel: 'set',
    keyLabel: 'Set name',
    helpText: 'One name on the command line runs several playbooks.',
  }),
  ansible: map(map(literal('Value'), { itemLabel: 'option', keyLabel: 'Option' }), {
    label: 'ansible.cfg',
    itemLabel: 'section',
    keyLabel: 'Section',
  }),
});

const collection = group(
  {
    name: text('Collection', undefined, required()),
    version: text('Version', '* is the newest.'),
  },
  { extras: settings('type source') },
);

export const projectDirectories = group(
  {
    project: group(
      {
        default_view: text('Default view', 'Blank makes each command name its view.', warning(isAView)),
        read_only_friday: flag('Allow only checks on Fridays'),
        git: group({
          auto_commit: flag('Commit when the secrets are locked or unlocked'),
          auto_commit_message: text('Message of those commits'),
        }),
      },
      { label: 'Project' },
    ),
    views: map(view, {
      label: 'Views',
      itemLabel: 'view',
      keyLabel: 'View name',
      helpText: 'Each has its own inventory and secrets. Slashes sort them into folders: deploy/shop.',
      keyValidations: [
        pattern(/^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/, {
          message: 'Use letters, digits, - and _, with / between folders.',
        }),
        isNotNested,
      ],
    }),
    override_paths: group(
      { files_path: text('Files'), templates_path: text('Templates'), tasks_path: text('Tasks') },
      { label: "Folders that override the roles' own", helpText: "Relative to the project's root." },
    ),
    tool: folded('The debops command', {
      binaries: map(text('Path'), { label: 'Programs', itemLabel: 'program', keyLabel: 'Program' }),
      git: group({ init_message: text("Message of a new project's first commit") }),
      syslog: group({
        address: text('Syslog address', 'A host, or the path of a socket. Default: /dev/log.'),
        port: whole('Syslog port', 'Default: 514.', port()),
        facility: text('Syslog facility', 'Default: user.'),
        level: choice('Syslog level', ['DEBUG', 'INFO', 'NOTICE', 'WARNING', 'ERROR', 'CRITICAL'], 'WARNING'),
      }),
    }),
  },
  {
    // These stand in a file of their own, ansible/collections/requirements.yml.
    extras: { collections: list('Collections', 'collection', orJust('name', text('Collection'), collection)) },
  },
);
