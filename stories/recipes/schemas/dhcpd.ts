import { group, map, type SchemaEntries, type SchemaEntry, type ValidationFunc } from 'hookfields';
import {
  absolutePath,
  anyOf,
  cidr,
  hostname,
  ipAddress,
  macAddress,
  max,
  pattern,
  port,
  required,
  warning,
  excludes,
  when,
} from 'hookfields/validators';
import { address, comment, path } from '../parts/common';
import { block, count, flag, secret, text, whole, words } from '../parts/fields';
import { folded, list, textOr } from '../parts/structure';

const statements = block('Statements', "In dhcpd.conf's syntax.");
const custom = folded('Statements and comment', { options: statements, include: path('Include a file'), comment });
const ipv4 = ipAddress({ version: 4 });

const isRange: ValidationFunc = (arg) => {
  const ends = String(arg.value).trim().split(/\s+/);
  if (arg.value && (ends.length > 2 || ends.some((value) => anyOf(ipAddress(), cidr())({ ...arg, value })))) {
    return { message: 'Enter the first and the last address, with a space between them.' };
  }
};

const isNetmask: ValidationFunc = ({ value }) => {
  const bits = String(value)
    .split('.')
    .map((part) => Number(part).toString(2).padStart(8, '0'))
    .join('');
  if (value && bits.includes('01')) return { message: 'This is no netmask. Enter one such as 255.255.255.0.' };
};

const subnet = group({
  subnet: text('Subnet', 'Its first address, or an IPv6 prefix.', required(), anyOf(ipv4, cidr({ version: 6 }))),
  ipv6: flag('IPv6'),
  netmask: {
    ...text('Netmask', 'With dots, not as a prefix length.', required(), ipv4, isNetmask),
    showIf: ({ sibling }) => !sibling('ipv6'),
  },
  routers: words('Routers', undefined, { each: address }),
  pools: list('Pools', 'pool', group({ range: text('Range', 'The first and the last address.', isRange), custom }), {
    titleKeys: ['range'],
  }),
  custom,
});

const subnets = list('Subnets', 'subnet', subnet, { titleKeys: ['subnet'] });

const hosts = textOr(
  path('Hosts file', 'Included in place of a list.'),
  list(
    'Hosts',
    'host',
    group({
      hostname: text('Host name', undefined, required()),
      ethernet: words('MAC addresses', 'Several for bonded links.', { each: macAddress() }),
      address: text('Fixed address', undefined, address),
      more: folded('Statements and comment', { options: statements, comment }),
    }),
    { titleKeys: ['hostname'] },
  ),
);

const groups = (label: string): SchemaEntry =>
  list(
    label,
    'group',
    () =>
      group({
        comment,
        hosts,
        subnets,
        groups: groups('Inner groups'),
        options: statements,
        include: path('Include a file'),
      }),
    {
      titleKeys: ['comment'],
    },
  );

const seconds = (label: string, fallback?: number) =>
  count(label, `Seconds.${fallback ? ` Default: ${fallback}.` : ''}`);
const peer = (role: string, key: string): SchemaEntries => ({
  [key]: text(role, 'Its name in the inventory.', required()),
  [`${key}_fo_addr`]: text(`${role}'s failover address`, 'If it is another.', address),
});

const failover = group({
  failover: text('Pair name', 'A pool refers to it with: failover peer "name";', required()),
  ...peer('Primary', 'primary'),
  ...peer('Secondary', 'secondary'),
  split: count(
    'Split',
    "The primary's share, from 0 to 255.",
    when(({ sibling }) => !sibling('hba'), required({ message: 'Enter a split, or a bitmap below.' })),
    max(255),
  ),
  hba: text(
    'Split bitmap (hba)',
    '32 pairs of hexadecimal digits, with colons.',
    pattern(/^([\da-f]{2}:){31}[\da-f]{2}:?$/i, { message: 'Enter 32 pairs of digits, with colons between them.' }),
    warning(excludes('split', { message: 'This is ignored while there is a split.' })),
  ),
  timing: folded('Timing and balance', {
    port: whole('Port', 'Default: 647.', port()),
    mclt: seconds('Maximum client lead time', 3600),
    max_response_delay: seconds('Silence before the peer counts as down', 5),
    max_unacked_updates: count('Unacknowledged updates', 'Default: 10.'),
    auto_partner_down: seconds("Delay before serving the peer's addresses"),
    load_balance_max_seconds: seconds('Client wait that ends balancing', 5),
    max_lease_misbalance: count('Misbalance that starts rebalancing', 'Percent.', max(100)),
    max_lease_ownership: count('Allowed ownership excess', 'Percent.', max(100)),
    min_balance: seconds('Shortest rebalancing interval', 60),
    max_balance: seconds('Longest rebalancing interval', 3600),
  }),
});

export const dhcpd = group({
  dhcpd_subnets: subnets,
  dhcpd_hosts: hosts,
  dns: folded('Dynamic DNS', {
    dhcpd_zones: list(
      'Zones',
      'zone',
      group({
        zone: text('Zone', undefined, required(), hostname({ trailingDot: 'required' })),
        primary: text('Primary name server', undefined, address),
        key: text('Key to sign with'),
        comment,
      }),
      { titleKeys: ['zone'] },
    ),
    dhcpd_keys: list(
      'Keys',
      'key',
      group({
        key: text('Key name', undefined, required()),
        algorithm: text('Algorithm', 'Such as hmac-sha256.'),
        secret: secret('Secret'),
        comment,
      }),
      {
        titleKeys: ['key'],
      },
    ),
  }),
  failover: folded('Failover', { dhcpd_failovers: list('Pairs', 'pair', failover, { titleKeys: ['failover'] }) }),
  more: folded('Classes, groups and includes', {
    dhcpd_classes: list(
      'Classes',
      'class',
      group({
        class: text('Class name', undefined, required()),
        subclass: map(
          { ...block('Statements', 'Blank for a plain match.'), emptyValue: null },
          { label: 'Members', itemLabel: 'member', keyLabel: 'Match' },
        ),
        custom,
      }),
      { titleKeys: ['class'] },
    ),
    dhcpd_groups: groups('Groups'),
    dhcpd_includes: words('Files to include', undefined, { each: absolutePath() }),
  }),
});
