import { group, type ValidationFunc } from 'hookfields';
import { anyOf, cidr, ipAddress, pattern, port, requiredWith, when } from 'hookfields/validators';
import { address, MERGED, MERGING, name, ORDERING, path, state } from '../parts/common';
import { block, flag, flagOn, secret, settings, text, whole, words } from '../parts/fields';
import { literal } from '../parts/literal';
import { role } from '../parts/role';
import { folded, list, shortOrLong } from '../parts/structure';

interface Instance {
  name: string;
  port: unknown;
  state: string;
}

/** Entries with one name are one instance, and a removed instance holds no port. Every scope counts. */
const hasOwnPort: ValidationFunc = ({ value, sibling, formData }) => {
  const isActive = (state: unknown) => state !== 'absent' && state !== 'ignore';
  const all = ['', 'group_', 'host_'].flatMap(
    (scope) => formData[`redis_server__${scope}instances`] ?? [],
  ) as Instance[];
  if (!value || !isActive(sibling('state'))) return;
  const other = all.find(
    (row) => isActive(row.state) && row.name !== sibling('name') && String(row.port) === String(value),
  );
  if (other) return { message: `The instance "${other.name}" has this port. Choose another.` };
};

const IS_MEMORY =
  /^(maxmemory|repl-backlog-size|auto-aof-rewrite-min-size|proto-max-bulk-len|client-query-buffer-limit)$/;
const memorySize = pattern(/^('?\d+(b|[kmg]b?)?'?)?$/i, {
  message: 'Enter a whole number and perhaps k, kb, m, mb, g or gb, such as 512mb.',
});

const parameter = shortOrLong(
  {
    name: { ...name(), label: 'Parameter' },
    value: literal(
      'Value',
      undefined,
      when(({ sibling }) => IS_MEMORY.test(String(sibling('name'))), memorySize),
    ),
    more: folded('More', {
      state: state('present', 'absent', 'comment', ...MERGING),
      dynamic: flag('Set it at run time', 'Instead of in the file.'),
      multiple: flagOn('One line for each item of a list'),
    }),
  },
  settings(`comment ${ORDERING}`),
  literal(
    undefined,
    undefined,
    when(({ path }) => IS_MEMORY.test(path.split('.').at(-1)!), memorySize),
  ),
);

const listenOn = (label: string) =>
  words(label, 'Default: localhost.', {
    each: anyOf(address, pattern(/^-?(\*|[\d.:*a-f]+)$/, { message: '* for all.' })),
  });
const instanceState = state('present', 'absent', ...MERGING);
const requirepass = secret('Password');
const systemd_override = block('systemd override');
const replica = folded('Replication', {
  master_host: text(
    'Master host',
    'Applied only when the instance is first set up.',
    requiredWith('master_port'),
    address,
  ),
  master_port: whole('Master port', undefined, requiredWith('master_host'), port()),
});

export const redis = role(
  'redis_server',
  {
    instances: list(
      'Instances',
      'instance',
      group({
        name: name(`"main" is the default one. ${MERGED}`),
        port: whole('Port', 'A new instance needs one.', port(), hasOwnPort),
        bind: listenOn('Listen on'),
        state: instanceState,
        replica,
        more: folded('Files and security', {
          requirepass,
          dbfilename: text('Database file', 'In /var/lib/redis/.'),
          logfile: path('Log file'),
          pidfile: path('PID file'),
          unixsocket: path('Unix socket'),
          syslog_ident: text('Name in syslog'),
          systemd_override,
        }),
      }),
    ),
    configuration: list(
      'Configuration',
      'configuration',
      group({
        name: { ...name('The instance that it is for.'), label: 'Instance' },
        options: list('Parameters', 'parameter', parameter),
        replica,
        more: folded('Port and security', {
          port: whole('Port', undefined, port()),
          state: instanceState,
          requirepass,
          systemd_override,
        }),
      }),
    ),
    bind: listenOn('Every instance listens on'),
    allow: words('Allow connections from', undefined, { each: anyOf(cidr(), ipAddress(), address) }),
    auth_password: secret('Password of every instance'),
  },
  { redis_server__base_options: list('Parameters of every instance', 'parameter', parameter) },
);
