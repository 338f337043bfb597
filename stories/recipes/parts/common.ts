import { group, type FieldConfig, type Rule, type SchemaEntries } from 'hookfields';
import {
  absolutePath,
  anyOf,
  excludes,
  fileMode,
  hostname,
  ipAddress,
  pattern,
  required,
  warning,
  when,
} from 'hookfields/validators';
import type { Mapping } from '../yaml/values';
import { block, choice, flag, flagOn, settings, text, whole } from './fields';
import { literal } from './literal';
import { folded, list, record, spelled } from './structure';

const STATES = {
  present: 'present: in use',
  absent: 'absent: removed',
  ignore: 'ignore: this entry is skipped',
  comment: 'comment: written, but commented out',
  init: 'init: prepared, for a later entry to turn on',
  append: 'append: only adds to an entry that is in use',
};

/** What every entry that is merged by name may be. */
export const MERGING = ['init', 'append', 'ignore'];

/** The first of `values` is the default. */
export const state = (...values: string[]): FieldConfig =>
  choice(
    'State',
    values.map((value) => [value, STATES[value as keyof typeof STATES] ?? value] as const),
    values[0],
  );

export const name = (helpText?: string, ...rules: Rule[]) => text('Name', helpText, required(), ...rules);

export const MERGED = 'Entries with the same name are merged, in order.';

export const comment = text('Comment', 'Written into the generated file.');

export const separator = flag('Leave a blank line before it');

/** The keys that the roles' merger reads from any option, beyond its name, value and state. */
export const ORDERING = 'weight copy_id_from section separator option value_cast';

/** The rarer keys of Ansible's file modules. */
export const FILE_KEYS = 'selevel serole setype seuser attributes follow unsafe_writes';

export const weight = whole('Weight', 'A lower number comes earlier. It may be negative.');

export const noLog = flag("Keep out of Ansible's log");

/** An earlier entry of the same name may have given the value, so a blank one only gets a warning. */
export const value = literal(
  'Value',
  undefined,
  warning(required({ message: 'This is empty, unless an earlier entry sets it.' })),
);

export const path = (label: string, helpText?: string, ...rules: Rule[]) =>
  text(
    label,
    helpText,
    ...rules,
    // Ansible expands ~, ~user and $VARIABLE.
    when(({ value }) => !/^[~$]/.test(String(value)), absolutePath()),
  );

export const target = (loaded: Mapping, keys: string[], label: string) =>
  spelled(loaded, keys, path(label, undefined, required()));

export const address = anyOf(hostname(), ipAddress());

export const confFile = (helpText: string) =>
  text('File name', helpText, pattern(/\.conf$/, { message: 'End it with .conf.' }));

export const ownership = (mode?: string): SchemaEntries => ({
  owner: text('Owner', 'A user name or id. Default: root.'),
  group: text('Group', 'A group name or id.'),
  mode: {
    ...text(
      'Mode',
      mode && `Default: ${mode}.`,
      anyOf(fileMode({ symbolic: true }), pattern(/^preserve$/, { message: 'preserve.' })),
    ),
    // With no quotes, YAML reads 0644 as a number, and Ansible takes that number as the mode.
    deserializer: (mode) => (typeof mode === 'number' ? `0${mode.toString(8).padStart(3, '0')}` : mode),
  },
});

export const sourceOrContent: SchemaEntries = {
  src: text('Source file', 'A file on the Ansible controller.', excludes('content')),
  content: block('Content', 'Instead of a source file.'),
};

export const overwrite = flagOn('Overwrite a file that differs');

export const acl = list(
  'Access control list',
  'ACL entry',
  group(
    {
      etype: choice('Applies to', ['user', 'group', 'other', 'mask']),
      entity: text('User or group'),
      permissions: text(
        'Permissions',
        'Such as rw- or rX.',
        pattern(/^([rwxX-]{1,4}|[0-7])$/, { message: 'Use r, w, x, X and -.' }),
      ),
      default: flag('Inherited by new files'),
      recursive: flag('Apply to everything inside'),
      follow: flag('Follow a symbolic link'),
      state: state('present', 'absent'),
    },
    { extras: settings('path entry') },
  ),
  { titleKeys: ['entity', 'etype'] },
);

/** A list of files to copy to the host. */
export const copiedFiles = (label: string, itemLabel: string, mode?: string) =>
  list(
    label,
    itemLabel,
    record(
      (loaded) => ({
        ...target(loaded, ['dest', 'path', 'name'], 'Destination'),
        ...sourceOrContent,
        more: folded('Permissions', {
          ...ownership(mode),
          force: overwrite,
          state: state('present', 'absent', 'ignore'),
        }),
      }),
      settings(`${FILE_KEYS} backup validate remote_src directory_mode`),
    ),
    { titleKeys: ['dest', 'path', 'name'] },
  );
