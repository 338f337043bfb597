import { map, section, type SchemaEntries, type ShowIf, type ValidationFuncArg } from 'hookfields';
import { cidr, hostname, ipAddress, maxItems, oneOf, required, warning } from 'hookfields/validators';
import { comment, overwrite, ownership, path, sourceOrContent, state, target, weight } from '../parts/common';
import { block, choice, flag, flagOn, suggested, text, words } from '../parts/fields';
import { folded, list, record, role, spelled } from '../parts/structure';
import type { Mapping } from '../yaml/values';

/** Each type, and the names from which the role guesses it. */
const TYPES = {
  vlan: /^vlan|\./,
  ether: /^(en|eth)/,
  bridge: /^br/,
  bonding: /^bond/,
  slip: /^sl/,
  wlan: /^wl/,
  wwan: /^ww/,
  tunnel: /^(tap|tun|mesh|sit)/,
  '6to4': /^6to4$/,
  mapping: /^mapping$/,
};

function typeOf({ sibling, formData, path }: ValidationFuncArg): unknown {
  // In the dictionary form, the key names the interface. It is read through its dictionary, so that renaming is followed.
  const [, variable = '', key = ''] =
    /^(\w+)(?:\["(.*?)"\]|\.([^.[]+))/.exec(path)?.filter((part) => part !== undefined) ?? [];
  const name = String(sibling('iface') || (formData[variable] && key));
  return sibling('type') || Object.entries(TYPES).find(([, pattern]) => pattern.test(name))?.[0];
}

const is =
  (type: keyof typeof TYPES): ShowIf =>
  (arg) =>
    typeOf(arg) === type;

/** The usual options with a prefix, and any other that the file has. */
const prefixed = (loaded: Mapping, prefix: string, usual: SchemaEntries): SchemaEntries => ({
  ...usual,
  ...Object.fromEntries(
    Object.keys(loaded)
      .filter((key) => key.startsWith(prefix) && !(key in usual))
      .map((key) => [key, text(key)]),
  ),
});

const perFamily = (key: string, label: string, make: (label: string) => SchemaEntries[string]) => ({
  [key]: make(label),
  [`${key}4`]: make(`${label}, IPv4`),
  [`${key}6`]: make(`${label}, IPv6`),
});

const forwardRule = (key: string, direction: string) => ({
  [`forward_${key}_ferm_rule_enabled`]: flagOn(`Add a rule for new ${direction} connections`),
  [`forward_${key}_ferm_rule`]: text(`Rule for ${direction} connections`, "In ferm's syntax. Default: ACCEPT."),
});

const networkInterface = (isListed: boolean) =>
  record((loaded) => ({
    iface: isListed
      ? text('Interface', undefined, required())
      : text('Interface', 'Needed only if the key is a label, and not its name.'),
    type: choice('Type', Object.keys(TYPES), 'by its name'),
    inet: suggested('IPv4 method', ['dhcp', 'static', 'manual', [false, 'off']]),
    inet6: suggested('IPv6 method', ['auto', 'dhcp', 'static', 'manual', 'v4tunnel', '6to4', [false, 'off']]),
    ...spelled(
      loaded,
      ['addresses', 'address'],
      words('Addresses', "The host's own, with a prefix: 192.0.2.1/24.", { each: cidr({ kind: 'host' }) }),
    ),
    ...spelled(
      loaded,
      ['gateways', 'gateway'],
      words('Gateways', 'The first of each family is used.', { each: ipAddress() }),
    ),
    dns_nameservers: words('Name servers', 'At most three.', { rules: [maxItems(3)], each: ipAddress() }),
    dns_search: words('Search domains', undefined, { each: warning(hostname({ trailingDot: true })) }),
    bonding: section(
      {
        slaves: words('Bonded interfaces'),
        ...prefixed(loaded, 'bond_', {
          bond_mode: text('Bonding mode', 'Such as 802.3ad or 4.'),
          bond_miimon: text('Link check interval', 'In milliseconds.'),
          ...('bond_slaves' in loaded && { bond_slaves: words('bond_slaves') }),
        }),
      },
      { label: 'Bonding', showIf: is('bonding') },
    ),
    bridge: section(
      prefixed(loaded, 'bridge_', {
        bridge_ports: words('Bridged interfaces'),
        bridge_stp: text('Spanning tree', 'on or off.'),
        bridge_maxwait: text('Seconds to wait for ports'),
      }),
      { label: 'Bridge', showIf: is('bridge') },
    ),
    ...spelled(loaded, ['vlan_device', 'vlan_raw_device'], {
      ...text('Parent interface', 'Found by itself in a name such as eth0.10.'),
      showIf: is('vlan'),
    }),
    local: { ...text('Public IPv4 address', undefined, ipAddress({ version: 4 })), showIf: is('6to4') },
    script: { ...path('Mapping script', 'It picks the configuration.'), showIf: is('mapping') },
    startup: folded('Start-up and order', {
      state: state('present', 'absent', 'ignore'),
      auto: flag('Bring up with the networking service', 'Under systemd, the conditions below are better.'),
      allow: words('Bring up on', undefined, {
        options: ['boot', 'hotplug', 'auto', [false, 'never']],
        each: oneOf(['boot', 'hotplug', 'auto', true, false]),
      }),
      weight,
      weight_class: choice('Order it as a', Object.keys(TYPES), 'its own type'),
      dhcp_ignore: words('DHCP variables to ignore'),
    }),
    firewall: folded('Forwarding and NAT', {
      forward: choice('Forward packets', [true, false], 'only on a bridge'),
      forward_ipv4: flagOn('Forward IPv4'),
      forward_ipv6: flagOn('Forward IPv6'),
      accept_ra: choice('Router advertisements', [
        [0, '0: ignore'],
        [1, '1: accept unless forwarding'],
        [2, '2: always accept'],
      ]),
      ...forwardRule('interface', 'incoming'),
      ...forwardRule('outerface', 'outgoing'),
      nat: flag('IPv4 NAT'),
      nat_masquerade: flag('Masquerade', 'For a host with no fixed address.'),
      nat_snat_address: text('Source NAT address', undefined, ipAddress({ version: 4 })),
      nat_snat_interface: text('Take that address from interface'),
    }),
    custom: folded('Custom lines', {
      ...perFamily('add_options', 'Add to the generated lines', block),
      ...perFamily('options', 'Replace the generated lines', block),
      ...perFamily('comment', 'Comment', (label) => ({ ...comment, label })),
      debug: flag('Write debugging notes into the file'),
    }),
  }));

export const ifupdown = role('ifupdown', {
  interfaces: (loaded: unknown) =>
    Array.isArray(loaded)
      ? list('Interfaces', 'interface', networkInterface(true), { titleKeys: ['iface'] })
      : map(networkInterface(false), { label: 'Interfaces', itemLabel: 'interface', keyLabel: 'Name or label' }),
  custom_files: list(
    'Custom files',
    'file',
    record((file) => ({
      ...target(file, ['dest', 'path'], 'Destination'),
      ...sourceOrContent,
      more: folded('Permissions', { ...ownership('0644'), force: overwrite }),
    })),
    { titleKeys: ['dest', 'path'] },
  ),
});
