import { group, map, variant, type ValidationFunc } from 'hookfields';
import { anyOf, cidr, ipAddress, max, pattern, port, required, requiredWith } from 'hookfields/validators';
import { address, path } from '../parts/common';
import { block, choice, count, flag, flagOn, secret, text, whole, words } from '../parts/fields';
import { folded, role } from '../parts/structure';

const nodeName = pattern(/^\$?\w+$/, { message: 'Use letters, digits and _ only.' });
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
const seconds = (label: string, fallback: number) => count(label, `Seconds. Default: ${fallback}.`);
const server = {
  address: text('Proxy address', undefined, required(), address),
  port: whole('Proxy port', undefined, required(), port()),
};

const proxy = variant(
  'type',
  {
    socks4: { ...server, username: text('Proxy user') },
    socks5: {
      ...server,
      username: text('Proxy user', undefined, requiredWith('password')),
      password: secret('Proxy password', undefined, requiredWith('username')),
    },
    http: server,
    exec: {
      command: text(
        'Command',
        'It makes the connection. NAME, NODE and the remote address are in its environment.',
        required(),
      ),
    },
  },
  { label: 'Proxy', choice: { label: 'Proxy type' } },
);

const proxyLine = text(
  'Proxy',
  'The type, and then its settings.',
  pattern(/^((socks4 \S+ \d+( \S+)?|socks5 \S+ \d+( \S+ \S+)?|http \S+ \d+)|exec .+)$/, {
    message: 'Write socks4, socks5 or http with an address and a port, or exec with a command.',
  }),
);

const host = group({
  Address: endpoints('Addresses', 'Where others reach it. A port may follow after a space.'),
  Subnet: words('Subnets', 'Networks or single addresses. A lower #weight wins: 10.1.0.0/16#5.', { each: subnet }),
  Port: whole('Port', 'Default: 655.', port()),
  Compression: count('Compression', '0 is off, 1 to 9 are zlib, 10 and 11 are LZO.', max(11)),
  transport: folded('Transport', {
    Weight: count('Connection weight', 'A higher one is used less.'),
    IndirectData: flag('Accept no direct connections'),
    ClampMSS: flagOn('Clamp the TCP segment size'),
    PMTU: count('Initial path MTU', 'Default: 1514.'),
    PMTUDiscovery: flagOn('Discover the path MTU'),
    TCPOnly: flag('Tunnel over TCP only', 'Obsolete: tinc detects this.'),
  }),
  security: folded('Older protocol', {
    Cipher: text('Cipher', 'Default: blowfish. "none" turns encryption off.'),
    Digest: text('Digest', 'Default: sha1.'),
    MACLength: count('Authentication code length', 'Bytes. Default: 4.'),
    PublicKey: block('Public key', 'Obsolete.'),
    PublicKeyFile: path('Public key file', 'Obsolete.'),
  }),
});

const network = group({
  Name: text('Node name', 'Unique in the network. $HOST takes the host name.', nodeName),
  ConnectTo: words('Connect to', 'With none, it only listens.', { each: nodeName }),
  Mode: choice('Mode', ['router', 'switch', 'hub'], 'router'),
  link_type: choice('Addressing', ['static', 'dynamic', 'dhcp'], 'DHCP, or static with a bridge'),
  bridge: text('Attach to bridge'),
  hosts: map(host, { label: 'Nodes', itemLabel: 'node', keyLabel: 'Node', keyValidations: [nodeName] }),
  connections: folded('Connections', {
    Proxy: (loaded: unknown) => (typeof loaded === 'string' ? proxyLine : proxy),
    AddressFamily: choice('Address family', ['any', 'ipv4', 'ipv6'], 'any'),
    ListenAddress: endpoints('Listen on', '* is every address.'),
    BindToAddress: endpoints('Listen on and connect from', 'Also the source of outgoing connections.'),
    BindToInterface: text('Bind to interface'),
    AutoConnect: count('Connections to keep up', '0 is off. 3 is a good number.'),
    LocalDiscovery: flag('Look for peers on the local network'),
    LocalDiscoveryAddress: text('Send those probes to', undefined, address),
    Hostnames: flag('Look up names for the log', 'A slow name server then stalls the daemon.'),
    MaxConnectionBurst: count('Connections accepted in a burst', 'Default: 100.'),
    MaxTimeout: seconds('Longest wait to reconnect', 900),
    PingInterval: seconds('Idle time before a probe', 60),
    PingTimeout: seconds('Wait for its answer', 5),
  }),
  routing: folded('Routing', {
    Broadcast: choice(
      'Broadcasts',
      ['mst', 'direct', ['no', 'no'], [false, 'no (unquoted)']],
      'mst',
      'Every node must have the same.',
    ),
    Forwarding: choice('Forwarding', ['internal', 'kernel', ['off', 'off'], [false, 'off (unquoted)']], 'internal'),
    DirectOnly: flag('Drop packets that need a relay'),
    DecrementTTL: flag('Count down the time to live', 'Not with IPv6 in switch mode.'),
    StrictSubnets: flag('Trust only subnets in local files'),
    TunnelServer: flag('Tell nodes nothing of each other'),
    PriorityInheritance: flag("Pass on packets' priority"),
    MACExpire: seconds('Remember MAC addresses for', 600),
  }),
  device: folded('Device and tuning', {
    Interface: text('Interface name'),
    Device: text('Device'),
    DeviceType: choice(
      'Device type',
      ['tun', 'tap', 'tunnohead', 'tunifhead', 'dummy', 'raw_socket', 'multicast', 'uml', 'vde'],
      'detected',
    ),
    IffOneQueue: flag('Use one queue (Linux)'),
    ProcessPriority: choice('Process priority', ['low', 'normal', 'high']),
    UDPRcvBuf: count('UDP receive buffer', 'Bytes.'),
    UDPSndBuf: count('UDP send buffer', 'Bytes.'),
  }),
  keys: folded('Keys', {
    ExperimentalProtocol: flagOn('Use the SPTPS protocol'),
    ECDSAPrivateKeyFile: path('ECDSA private key file'),
    PrivateKeyFile: path('RSA private key file'),
    PrivateKey: secret('RSA private key', 'Obsolete.'),
    KeyExpire: seconds('Renew session keys after', 3600),
    ReplayWindow: count('Replay window', 'Bytes. Default: 16. 0 lets replayed packets in.'),
  }),
});

export const tinc = role('tinc', {
  networks: map(network, { label: 'Networks', itemLabel: 'network', keyLabel: 'Network name' }),
  host_addresses: words(
    "This host's addresses",
    'Published to the other nodes. Default: its name and public addresses.',
    { each: address },
  ),
  user: text('Run as user', 'Default: tinc-vpn.'),
});
