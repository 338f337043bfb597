import { group, map, union, type SchemaEntries, type SchemaEntry, type ValidationFunc } from 'hookfields';
import {
  absolutePath,
  anyOf,
  cidr,
  excludes,
  hostname,
  ipAddress,
  macAddress,
  max,
  pattern,
  required,
  requiredWith,
  warning,
  when,
} from 'hookfields/validators';
import { address, comment, path, state } from '../parts/common';
import { block, count, flag, secret, settings, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, list, record, spelled } from '../parts/structure';
import type { Mapping } from '../yaml/values';

const statements = block('Statements', "In dhcpd.conf's syntax.");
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

const seconds = (label: string, fallback?: number) =>
  count(label, `Seconds.${fallback ? ` Default: ${fallback}.` : ''}`);

const balance = {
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
    mclt: seconds('Maximum client lead time', 3600),
    max_response_delay: seconds('Silence before the peer counts as down'),
    max_unacked_updates: count('Unacknowledged updates', 'Default: 10.'),
    auto_partner_down: seconds("Delay before serving the peer's addresses"),
    load_balance_max_seconds: seconds('Client wait that ends balancing', 5),
    max_lease_misbalance: count('Misbalance that starts rebalancing', 'Percent.', max(100)),
    max_lease_ownership: count('Allowed ownership excess', 'Percent.', max(100)),
    min_balance: seconds('Shortest rebalancing interval', 60),
    max_balance: seconds('Longest rebalancing interval', 3600),
  }),
};

/** The role's lists. With one underscore in their names, they are the older role's, and some keys differ. */
function lists(isOlder: boolean): SchemaEntries {
  const either = (today: SchemaEntries, older: SchemaEntries) => (isOlder ? older : today);
  const nameAt = (loaded: Mapping, older: string, label: string) =>
    spelled(loaded, isOlder ? [older, 'name'] : ['name', older], text(label, undefined, required()));
  const custom = folded('Statements and comment', {
    options: statements,
    ...either({}, { include: path('Include a file') }),
    comment,
  });
  const ranges = words('Ranges', 'Each is the first and the last address.', { each: isRange });

  const pool = group({
    ...either(
      { ranges, failover: text('Failover pair', 'Its name.') },
      { range: text('Range', 'The first and the last address.', isRange) },
    ),
    custom,
  });
  const subnet = group({
    ...either(
      { subnet: text('Subnet', 'With its prefix: 192.0.2.0/24.', required(), cidr()), ranges },
      {
        subnet: text('Subnet', 'Its first address, or an IPv6 prefix.', required(), anyOf(ipv4, cidr({ version: 6 }))),
        netmask: text('Netmask', 'For IPv4. With dots, not as a prefix length.', ipv4, isNetmask),
        ipv6: flag('IPv6'),
      },
    ),
    routers: words('Routers', undefined, { each: address }),
    pools: list('Pools', 'pool', pool, { titleKeys: ['ranges', 'range'] }),
    state: state('present', 'absent'),
    custom,
  });
  const subnets = list('Subnets', 'subnet', subnet, { titleKeys: ['subnet'] });

  const host = record((loaded) => ({
    ...spelled(loaded, ['hostname', 'name'], text('Host name', undefined, required())),
    ...either(
      {
        ethernet: text('MAC address', undefined, requiredWith('address4'), macAddress()),
        address4: text('Fixed address', 'IPv4.', address),
        address6: text('Fixed IPv6 address', undefined, ipAddress({ version: 6 })),
      },
      {
        ethernet: words('MAC addresses', 'Several for bonded links.', { each: macAddress() }),
        address: text('Fixed address', undefined, address),
      },
    ),
    custom,
  }));
  const hosts = union([
    { entry: list('Hosts', 'host', host, { titleKeys: ['hostname', 'name'] }) },
    { label: 'In a file', entry: path('Hosts file', 'Included in place of a list.') },
  ]);

  const network = group({ name: text('Network name', undefined, required()), subnets, custom });
  const shared_networks = list('Shared networks', 'shared network', network);
  const groups = (label: string): SchemaEntry =>
    list(label, 'group', () => group({ hosts, subnets, shared_networks, groups: groups('Inner groups'), custom }), {
      titleKeys: ['comment'],
    });

  const member = group({ submatch: text('Match', undefined, required()), custom });
  const hostClass = record((loaded) => ({
    ...nameAt(loaded, 'class', 'Class name'),
    ...either(
      { subclasses: list('Members', 'member', member, { titleKeys: ['submatch'] }) },
      {
        subclass: map(
          { ...block('Statements', 'Blank for a plain match.'), emptyValue: null },
          { label: 'Members', itemLabel: 'member', keyLabel: 'Match' },
        ),
      },
    ),
    custom,
  }));
  const zone = group({
    zone: text('Zone', undefined, required(), hostname({ trailingDot: 'required' })),
    primary: text('Primary name server', undefined, address),
    key: text('Key to sign with'),
    custom,
  });
  const key = record((loaded) => ({
    ...nameAt(loaded, 'key', 'Key name'),
    algorithm: text('Algorithm', 'Such as hmac-sha256.'),
    secret: secret('Secret'),
    custom,
  }));
  const failover = record(
    (loaded) => ({
      ...nameAt(loaded, 'failover', 'Pair name'),
      primary: text('Primary', undefined, required()),
      secondary: text('Secondary', undefined, required()),
      ...balance,
      custom,
    }),
    settings('primary_fo_addr secondary_fo_addr port'),
  );

  return {
    subnets,
    hosts,
    shared_networks,
    groups: groups('Groups'),
    classes: list('Classes', 'class', hostClass, { titleKeys: ['name', 'class'] }),
    zones: list('Dynamic DNS zones', 'zone', zone, { titleKeys: ['zone'] }),
    keys: list('Keys', 'key', key, { titleKeys: ['name', 'key'] }),
    failovers: list('Failover pairs', 'pair', failover, { titleKeys: ['name', 'failover'] }),
  };
}

export const dhcpd = role('dhcpd', lists(false), {
  ...Object.fromEntries(Object.entries(lists(true)).map(([name, entry]) => [`dhcpd_${name}`, entry])),
  dhcpd_includes: words('Files to include', undefined, { each: absolutePath() }),
});
