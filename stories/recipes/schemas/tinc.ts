import { group, oneOrMany, type FieldConfig, type Rule, type SchemaEntries, type ValidationFunc } from 'hookfields';
import { anyOf, cidr, integer, ipAddress, max, min, pattern, port, required } from 'hookfields/validators';
import { address, state } from '../parts/common';
import { block, choice, flagOn, settings, suggested, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, keyedOrListed, record, spelled } from '../parts/structure';

const bareSubnet = anyOf(cidr({ kind: 'network' }), ipAddress());

const subnet: ValidationFunc = (arg) => {
  const [value = '', weight = '10', ...extra] = String(arg.value).split('#');
  if (extra.length || !/^\d+$/.test(weight)) return { message: 'After the #, give a whole number as the weight.' };
  if (/^([\da-f]{1,2}:){5}[\da-f]{1,2}$/i.test(value)) return;
  return (value.includes('/') ? cidr({ kind: 'network' }) : bareSubnet)({ ...arg, value });
};

const endpoint: ValidationFunc = (arg) => {
  const [host, number, ...extra] = String(arg.value).trim().split(/\s+/);
  if (extra.length) return { message: 'Enter an address, and perhaps a port after a space.' };
  return (host === '*' ? undefined : address({ ...arg, value: host })) ?? port()({ ...arg, value: number });
};

const endpoints = (label: string, helpText: string) => words(label, helpText, { each: endpoint });

// The role's template takes only text and lists here, so a number or a switch is written as text too.
const number = (label: string, helpText?: string, ...rules: Rule[]) =>
  text(label, helpText, integer(), min(0), ...rules);
const seconds = (label: string, fallback: number) => number(label, `Seconds. Default: ${fallback}.`);
const yesOrNo = (label: string, fallback = 'no'): FieldConfig => ({
  ...choice(label, ['yes', 'no'], fallback),
  deserializer: (value) => (typeof value === 'boolean' ? (value ? 'yes' : 'no') : value),
});

const MODES = ['switch', 'router', 'hub'];
const FAMILIES = ['any', 'ipv4', 'ipv6'];
const DEVICES = ['tap', 'tun', 'tunnohead', 'tunifhead', 'dummy', 'raw_socket', 'multicast', 'uml', 'vde'];
const COMPRESSION = '0 is off, 1 to 9 are zlib, 10 and 11 are LZO.';

/** What a host's own file, and tinc.conf too, can say. */
const HOST_OPTIONS: SchemaEntries = {
  Address: endpoints('Address', 'Where others reach it. A port may follow after a space.'),
  Subnet: words('Subnet', 'Networks or single addresses. A lower #weight wins: 10.1.0.0/16#5.', { each: subnet }),
  Port: text('Port', 'Default: 655.', port()),
  Compression: number('Compression', COMPRESSION, max(11)),
  Weight: number('Weight', 'A connection with a higher one is used less.'),
  IndirectData: yesOrNo('IndirectData'),
  ClampMSS: yesOrNo('ClampMSS', 'yes'),
  PMTU: number('PMTU', 'Default: 1514.'),
  PMTUDiscovery: yesOrNo('PMTUDiscovery', 'yes'),
  Cipher: text('Cipher', '"none" turns encryption off.'),
  Digest: text('Digest'),
};

const DAEMON_OPTIONS: SchemaEntries = {
  Name: text('Name', 'Unique in the network.'),
  ConnectTo: words('ConnectTo', 'With none, it only listens.'),
  Mode: choice('Mode', MODES),
  AddressFamily: choice('AddressFamily', FAMILIES),
  ListenAddress: endpoints('ListenAddress', '* is every address.'),
  BindToAddress: endpoints('BindToAddress', 'Also the source of outgoing connections.'),
  Proxy: text(
    'Proxy',
    'The type, and then its settings.',
    pattern(/^((socks4 \S+ \d+( \S+)?|socks5 \S+ \d+( \S+ \S+)?|http \S+ \d+)|exec .+)$/, {
      message: 'Write socks4, socks5 or http with an address and a port, or exec with a command.',
    }),
  ),
  LocalDiscovery: yesOrNo('LocalDiscovery'),
  MaxTimeout: seconds('MaxTimeout', 900),
  PingInterval: seconds('PingInterval', 60),
  PingTimeout: seconds('PingTimeout', 5),
  KeyExpire: seconds('KeyExpire', 3600),
  DirectOnly: yesOrNo('DirectOnly'),
  StrictSubnets: yesOrNo('StrictSubnets'),
  TunnelServer: yesOrNo('TunnelServer'),
  ProcessPriority: choice('ProcessPriority', ['low', 'normal', 'high']),
  Interface: text('Interface'),
  DeviceType: choice('DeviceType', DEVICES),
  ...HOST_OPTIONS,
};

/** The usual options of tinc.conf(5), and any other that the file has. */
const options = (label: string, helpText: string, usual: SchemaEntries) =>
  group(usual, { label, helpText, isCollapsed: true, rest: words() });

const network = (isListed: boolean) =>
  record(
    (loaded) => ({
      name: isListed
        ? text('Network', undefined, required())
        : text('Network', 'Needed only if the key is a label, and not its name.'),
      port: text('Port', 'TCP and UDP. A new network needs one.', port()),
      mode: choice('Mode', MODES, 'switch'),
      link_type: choice('Addressing', ['dynamic', 'static', 'dhcp'], 'dynamic, or static with a bridge'),
      ...spelled(
        loaded,
        ['addresses', 'address'],
        words('Addresses', 'For a static link: 10.1.0.1/24.', { each: anyOf(cidr(), ipAddress()) }),
      ),
      bridge: oneOrMany(text('Attach to bridge')),
      connect_to: words('Connect to', "Default: the inventory's other tinc hosts."),
      peers: folded('This node and its peers', {
        hostname: text('Node name', 'Default: the name in the inventory.'),
        node_reachable: flagOn('Let other nodes connect to this one'),
        allow: words('Allow connections from', 'With none, from anywhere.'),
        ...spelled(
          loaded,
          ['host_addresses', 'host_address'],
          endpoints('Published addresses', 'Where others reach this node.'),
        ),
        ...spelled(loaded, ['exclude_addresses', 'exclude_address'], words('Addresses not to publish')),
        add_connect_to: words('Also connect to'),
        inventory_self: words('Inventory names of this host'),
        inventory_groups: words('Inventory groups of the network'),
      }),
      device: folded('Interface and DNS', {
        interface: text('Interface name'),
        device_type: choice('Device type', DEVICES, 'tap'),
        address_family: choice('Address family', FAMILIES, 'any'),
        hwaddr: text('MAC address', '* is a random one.'),
        metric: number('Route metric', 'Default: 100.'),
        accept_ra: suggested(
          'Router advertisements',
          ['0', '1', '2'],
          '0 ignores them, and 2 accepts them even while forwarding.',
        ),
        dns_nameservers: words('Name servers'),
        dns_search: words('Search domains'),
      }),
      daemon: folded('Daemon and encryption', {
        state: state('present', 'absent'),
        boot: flagOn('Start at boot'),
        user: text('Run as', 'Default: tinc-vpn.'),
        chroot: flagOn('Confine it to its directory'),
        mlock: flagOn('Keep its memory out of swap'),
        cipher: text('Cipher', 'Default: aes-256-cbc.'),
        digest: text('Digest', 'Default: SHA512.'),
        compression: number('Compression', COMPRESSION, max(11)),
      }),
      scripts: folded('Scripts', {
        post_up: block('After the interface is up'),
        pre_down: block('Before it goes down'),
        tinc_up: block('Instead of the generated tinc-up'),
        tinc_down: block('Instead of the generated tinc-down'),
      }),
      add_tinc_options: options('Add to tinc.conf', 'Beside what the role generates.', DAEMON_OPTIONS),
      tinc_options: options('Replace tinc.conf', 'With any of these, the role generates none.', DAEMON_OPTIONS),
      tinc_host_options: options("This node's host file", 'What the other nodes read.', HOST_OPTIONS),
    }),
    settings('dhclient generate_tinc_up hwaddr_prefix inventory_hostname rsa_key_length'),
  );

export const tinc = role('tinc', {
  networks: keyedOrListed('Networks', 'network', 'name', network),
  host_addresses: words(
    "This host's addresses",
    'Published to the other nodes. Default: its name and public addresses.',
    {
      each: address,
    },
  ),
  user: text('Run as user', 'Default: tinc-vpn.'),
});
