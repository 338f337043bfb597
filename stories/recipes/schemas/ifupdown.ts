import { group, type SchemaEntries, type ValidationFunc } from 'hookfields';
import { cidr, hostname, ipAddress, maxItems, oneOf, required, warning } from 'hookfields/validators';
import { comment, copiedFiles, name, path, state, weight } from '../parts/common';
import { block, choice, flag, flagOn, setting, settings, suggested, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, forKind, keyedOrListed, list, record, spelled } from '../parts/structure';
import type { Mapping } from '../yaml/values';

const TYPES = ['ether', 'bridge', 'bonding', 'vlan', 'wlan', 'wwan', 'slip', 'tunnel', '6to4', 'mapping'];

/** The role writes such a value as it is, so one text may hold several. */
const spaced =
  (rule: ValidationFunc): ValidationFunc =>
  (arg) =>
    String(arg.value)
      .split(/\s+/)
      .map((value) => rule({ ...arg, value }))
      .find(Boolean);

/** The usual options with a prefix, and any other that the file has. */
const prefixed = (loaded: Mapping, prefix: RegExp, usual: SchemaEntries): SchemaEntries => ({
  ...usual,
  ...Object.fromEntries(
    Object.keys(loaded)
      .filter((key) => prefix.test(key) && !(key in usual))
      .map((key) => [key, setting(key)]),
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
  record(
    (loaded) => ({
      iface: isListed
        ? text('Interface', undefined, required())
        : text('Interface', 'Needed only if the key is a label, and not its name.'),
      type: choice('Type', TYPES, 'by its name'),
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
      dns_nameservers: words('Name servers', 'At most three.', { rules: [maxItems(3)], each: spaced(ipAddress()) }),
      dns_search: words('Search domains', undefined, { each: warning(spaced(hostname({ trailingDot: true }))) }),
      bridge: forKind(
        loaded,
        'Bridge',
        prefixed(loaded, /^bridge[-_]/, {
          bridge_ports: words('Bridged interfaces'),
          bridge_stp: text('Spanning tree', 'on or off.'),
          bridge_maxwait: text('Seconds to wait for ports'),
        }),
      ),
      bonding: forKind(
        loaded,
        'Bonding',
        prefixed(loaded, /^bond[-_]/, {
          slaves: words('Bonded interfaces'),
          bond_mode: text('Bonding mode', 'Such as 802.3ad or 4.'),
          bond_miimon: text('Link check interval', 'In milliseconds.'),
        }),
      ),
      virtual: forKind(loaded, 'VLAN, 6to4 and mapping', {
        ...spelled(
          loaded,
          ['vlan_device', 'vlan_raw_device'],
          text('Parent interface', 'Found by itself in a name such as eth0.10.'),
        ),
        local: text('Public IPv4 address', 'For a 6to4 tunnel.', ipAddress({ version: 4 })),
        script: path('Mapping script', 'It picks the configuration.'),
      }),
      startup: folded('Start-up and order', {
        state: state('present', 'absent', 'ignore'),
        auto: flag('Bring up with the networking service', 'Under systemd, the conditions below are better.'),
        allow: words('Bring up on', undefined, {
          options: ['boot', 'hotplug', 'auto', [false, 'never']],
          each: oneOf(['boot', 'hotplug', 'auto', true, false]),
        }),
        weight,
        weight_class: suggested('Order it as a', TYPES, 'Default: its own type.'),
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
    }),
    settings('no_addresses'),
  );

const hook = group({ name: name() }, { extras: settings('hook dest src content mode state') });

export const ifupdown = role(
  'ifupdown',
  {
    interfaces: keyedOrListed('Interfaces', 'interface', 'iface', networkInterface),
    custom_files: copiedFiles('Custom files', 'file', '0644'),
  },
  { ifupdown__custom_hooks: list('Hooks', 'hook', hook) },
);
