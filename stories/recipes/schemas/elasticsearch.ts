import { group, map } from 'hookfields';
import { email, minLength, pattern, required, when } from 'hookfields/validators';
import { MERGED, MERGING, name, path, state } from '../parts/common';
import { elasticVariables } from '../parts/elastic';
import { secret, settings, text, words } from '../parts/fields';
import { literal } from '../parts/literal';
import { role } from '../parts/role';
import { folded, list } from '../parts/structure';

const needed = [required({ message: 'Add at least one.' })];
const metadata = map(literal('Value'), {
  label: 'Metadata',
  itemLabel: 'metadata key',
  keyValidations: [pattern(/^[^_]/, { message: 'Keys that start with _ are reserved.' })],
});
// Between slashes, it is a regular expression.
const indices = when(
  ({ value }) => !/^\/.*\/$/.test(String(value)),
  pattern(/^[^\\/"<>|\s]+$/, { message: 'Remove spaces and \\ / " < > |' }),
);

const grant = group(
  {
    names: words('Indices', 'Names or patterns.', { rules: needed, each: indices }),
    privileges: words('Index privileges', undefined, {
      rules: needed,
      options: [
        'all',
        'create',
        'create_index',
        'delete',
        'index',
        'manage',
        'monitor',
        'read',
        'view_index_metadata',
        'write',
      ],
    }),
    more: folded('Limit fields and documents', {
      field_security: group({ grant: words('Visible fields'), except: words('Except') }),
      query: literal('Query', 'Only documents that match are visible.'),
    }),
  },
  { extras: settings('allow_restricted_indices') },
);

const application = group({
  application: text('Application', undefined, required()),
  privileges: words('Application privileges'),
  resources: words('Resources'),
});

const symlink = group({
  link: text('Link name', 'In /etc/elasticsearch/certs/.', required()),
  src: path('Link target'),
  state: state('link', 'absent'),
});

export const elasticsearch = role(
  'elasticsearch',
  {
    native_roles: list(
      'Roles',
      'role',
      group({
        name: name(MERGED),
        data: group(
          {
            cluster: words('Cluster privileges', undefined, {
              options: ['all', 'manage', 'manage_ilm', 'manage_security', 'monitor'],
            }),
            indices: list('Index access', 'grant', grant, { titleKeys: ['names'] }),
            more: folded('Applications and more', {
              applications: list('Applications', 'application', application, { titleKeys: ['application'] }),
              run_as: words('May run as', 'User names.'),
              metadata,
            }),
          },
          { extras: settings('description global remote_indices remote_cluster transient_metadata') },
        ),
        state: state('present', 'absent', ...MERGING),
      }),
    ),
    native_users: list(
      'Users',
      'user',
      group({
        name: name(MERGED),
        data: group(
          {
            password: secret('Password', undefined, minLength(6)),
            roles: words('Roles'),
            more: folded('Profile', {
              full_name: text('Full name'),
              email: text('Email', undefined, email()),
              metadata,
            }),
          },
          { extras: settings('enabled password_hash') },
        ),
        state: state('present', 'absent', ...MERGING),
      }),
    ),
    ...elasticVariables(),
  },
  { elasticsearch__ssl_symlinks: list('Certificate links', 'link', symlink, { titleKeys: ['link'] }) },
);
