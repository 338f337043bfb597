import {
  group,
  map,
  oneOrMany,
  union,
  type SchemaEntries,
  type SchemaEntry,
  type ShowIf,
  type ValidationFunc,
} from 'hookfields';
import {
  anyOf,
  excludes,
  integer,
  maxLength,
  min,
  oneOf,
  pattern,
  portRange,
  required,
  warning,
} from 'hookfields/validators';
import { address, copiedFiles, state } from '../parts/common';
import { amount, block, choice, count, flag, flagOn, settings, suggested, text, words } from '../parts/fields';
import { role } from '../parts/role';
import { folded, forKind, list, record, spelled } from '../parts/structure';
import { isMapping, type Mapping } from '../yaml/values';

const TYPES = `accept reject log recent hashlimit connection_tracking ansible_controller dmz policy default_policy
  include custom raw function pre-hook post-hook fail2ban`.split(/\s+/);

const jump = (label: string, fallback: string) =>
  suggested(label, ['ACCEPT', 'DROP', 'REJECT', 'RETURN', 'NOP'], `Or a chain of your own. Default: ${fallback}.`);

const commaList = (label: string, values: string[], helpText?: string) =>
  words(label, helpText, {
    options: values,
    each: pattern(new RegExp(`^(${values.join('|')})([ ,]+(${values.join('|')}))*$`), {
      message: `Use ${values.join(', ')}.`,
    }),
  });

const isPort = anyOf(portRange({ separator: ':' }), pattern(/^[a-z$!][\w.+ -]*$/i, { message: "A service's name." }));

// The role writes each as it is, so one item may hold several.
const arePorts: ValidationFunc = (arg) =>
  String(arg.value)
    .split(/[ ,]+/)
    .map((value) => isPort({ ...arg, value }))
    .find(Boolean);

const ports = (label: string) => words(label, undefined, { each: arePorts });

const isType =
  (...types: string[]): ShowIf =>
  ({ sibling }) =>
    types.includes(String(sibling('type')));

/** A key that the role also reads in the plural. */
const oneOrPlural = (loaded: Mapping, key: string, entry: SchemaEntry) =>
  spelled(loaded, [key, key.replace(/(_present)?$/, 's$1')], entry);

const ruleState = { ...state('present', 'absent', 'ignore'), label: 'Rule state' };

const kinds = (loaded: Mapping): SchemaEntries => ({
  policies: forKind(
    loaded,
    'Chain policy',
    { policy: suggested('Policy', ['ACCEPT', 'DROP']) },
    isType('policy', 'default_policy'),
  ),
  including: forKind(loaded, 'Included file', { include: text('Include a ferm file') }, isType('include')),
  controllers: forKind(
    loaded,
    'Ansible controllers',
    oneOrPlural(loaded, 'ansible_controller', words('Controllers', 'Beside those that are detected.')),
    isType('ansible_controller'),
  ),
  tracking: forKind(
    loaded,
    'Connection tracking',
    {
      ...spelled(loaded, ['tracking_active_target', 'active_target'], jump('Target for valid connections', 'ACCEPT')),
      ...spelled(loaded, ['tracking_invalid_target', 'invalid_target'], jump('Target for invalid ones', 'DROP')),
      ...spelled(loaded, ['tracking_module', 'module'], choice('Module', ['conntrack', 'state'], 'conntrack')),
    },
    isType('connection_tracking'),
  ),
  forwarding: forKind(
    loaded,
    'Forwarding',
    {
      public_ip: words('Public address', undefined, { each: address }),
      private_ip: words('Private address', undefined, { each: address }),
      ...oneOrPlural(loaded, 'port', ports('Ports to forward')),
      snat_ip: text('Source NAT address', undefined, address),
    },
    isType('dmz'),
  ),
  limiting: forKind(
    loaded,
    'Rate limit',
    {
      hashlimit: text('Rate', 'Such as 10/second.'),
      hashlimit_burst: count('Burst', 'Packets.'),
      hashlimit_expire: amount('Forget after', 'Seconds. Default: 1800.', min(0)),
      hashlimit_mode: text('Count by', 'srcip, srcport, dstip or dstport, with commas between. Default: srcip.'),
      hashlimit_target: jump('Target under the limit', 'RETURN'),
    },
    isType('hashlimit'),
  ),
  logging: forKind(
    loaded,
    'Logging',
    {
      log_prefix: text('Log prefix', 'At most 29 characters.', maxLength(29)),
      log_level: suggested('Log level', ['emerg', 'alert', 'crit', 'error', 'warning', 'notice', 'info', 'debug']),
      log_target: suggested('Log through', ['LOG', 'ULOG', 'NFLOG'], 'Default: LOG.'),
      log_limit: text('Log at most', 'Such as 2/min.'),
      log_burst: count('Log burst'),
      log_ip_options: flag('Log IP options'),
      log_tcp_options: flag('Log TCP options'),
      log_tcp_sequence: flag('Log TCP sequence numbers'),
    },
    isType('log'),
  ),
  listing: forKind(
    loaded,
    'Recent sources',
    {
      recent_name: text('List to look in'),
      recent_set_name: text('List to add the source to'),
      recent_update: flag('Update the last-seen time'),
      recent_remove: flag('Remove the source from the list', undefined, excludes('recent_update')),
      recent_hitcount: count('After this many packets'),
      recent_seconds: count('Within this many seconds'),
      recent_target: jump('Target on a hit', 'NOP'),
      recent_log: flagOn('Log each hit'),
    },
    isType('recent'),
  ),
});

/** What a file of rules, and each rule inside it, can say. */
const matching = (loaded: Mapping): SchemaEntries => ({
  // Any other type is an accepting rule with a place of its own in the weight map.
  type: choice('Type', [...new Set([...TYPES, String(loaded.type ?? 'accept')])], 'accept'),
  dport: ports('Destination ports'),
  ...oneOrPlural(loaded, 'protocol', words('Protocols', undefined, { options: ['tcp', 'udp', 'icmp'] })),
  saddr: words('Source addresses', 'Hosts or networks.'),
  target: jump('Target', 'ACCEPT'),
  ...kinds(loaded),
  matching: folded('More matching', {
    daddr: words('Destination addresses'),
    sport: ports('Source ports'),
    ...oneOrPlural(loaded, 'interface', words('Incoming interfaces')),
    ...oneOrPlural(loaded, 'outerface', words('Outgoing interfaces')),
    ...oneOrPlural(loaded, 'interface_present', words('Incoming, where they exist')),
    ...oneOrPlural(loaded, 'outerface_present', words('Outgoing, where they exist')),
    accept_any: flagOn('With no sources, match any'),
    multiport: flag('Use the multiport extension'),
    state: /^(present|absent|ignore)$/.test(String(loaded.state))
      ? state('present', 'absent', 'ignore')
      : commaList('Connection states', ['NEW', 'ESTABLISHED', 'RELATED', 'INVALID', 'UNTRACKED']),
    protocol_syn: flag('Only SYN packets'),
    // The older role took a chain's name for these two.
    subchain: union([{ entry: flag('Put it into a subchain') }, { entry: text('Subchain') }]),
    realgoto: union([{ entry: flag('Go to the target, and do not return') }, { entry: text('Go on to chain') }]),
    reject_with: text('Reject with', 'Default: icmp-admin-prohibited.'),
  }),
  chaining: folded('Chain and comment', {
    ...oneOrPlural(
      loaded,
      'chain',
      words('Chain', 'Default: INPUT.', { options: ['INPUT', 'OUTPUT', 'FORWARD', 'PREROUTING', 'POSTROUTING'] }),
    ),
    ...oneOrPlural(
      loaded,
      'table',
      words('Table', 'Default: filter.', { options: ['filter', 'nat', 'mangle', 'raw'] }),
    ),
    ...oneOrPlural(
      loaded,
      'domain',
      words('Address families', undefined, { options: ['ip', 'ip6'], each: oneOf(['ip', 'ip6', 'arp', 'eb']) }),
    ),
    rule_state: ruleState,
    comment: oneOrMany(text('Comment')),
  }),
});

const RARE = `limit limit_burst log hashlimit_name recent_log_prefix interface_not outerface_not enabled when delete
  role role_weight filename template debug`;

const raw = block('Rules', "In ferm's syntax.");

const innerRule = record(matching, { rules: raw, ...settings(`${RARE} name by_role weight weight_class`) });

const innerRules = union([
  { entry: raw },
  {
    entry: list('Inner rules', 'inner rule', union([{ entry: innerRule }, { entry: raw }]), {
      titleKeys: ['name', 'dport', 'type'],
    }),
  },
  { label: 'One rule', entry: innerRule },
]);

const rule = record(
  (loaded) => ({
    name: text('Rule name', 'Rules with the same name are merged. In an inventory, one with no name is skipped.'),
    ...matching(loaded),
    content: forKind(loaded, 'Text or inner rules', { rules: innerRules }),
    placing: folded('Order and owner', {
      weight: text(
        'Weight',
        'Added to the weight of its type.',
        warning(integer({ message: 'The role reads this as 0.' })),
      ),
      weight_class: text('Weight class', "A key of the role's weight map, in place of the type."),
      by_role: oneOrMany(text('Owning role')),
    }),
  }),
  settings(RARE),
);

const isByName = (data: unknown) => isMapping(data) && Object.values(data).every(isMapping);

const rules = (label: string) =>
  union([
    { entry: list(label, 'rule', rule, { titleKeys: ['name', 'filename', 'type', 'dport'] }) },
    { label: 'One rule', entry: rule },
    {
      label: 'By name, as in the older role',
      entry: map(rule, { label, itemLabel: 'rule', keyLabel: 'Key of the rule' }),
      matches: isByName,
    },
  ]);

const legacyRule = group(
  {
    type: suggested(
      'Template',
      ['accept', 'dport_accept', 'dport_limit', 'custom', 'include', 'jump'],
      undefined,
      required(),
    ),
    dport: ports('Destination ports'),
    saddr: words('Source addresses'),
    rule_state: ruleState,
  },
  {
    extras: settings(
      `name weight filename protocol accept_any enabled disabled delete rules hits seconds syn jump include interface
    by_role comment default_state destination protocols`,
    ),
  },
);

const OLDER = [
  'default_policy',
  'fail2ban',
  'forward',
  'filter_ansible_controller',
  'filter_conntrack',
  'filter_icmp',
  'filter_recent_badguys',
  'filter_syn',
];

export const ferm = role(
  'ferm',
  {
    enabled: flagOn('Manage the firewall'),
    rules: rules('Rules'),
    include_legacy: flagOn('Keep the chain for legacy rules'),
  },
  {
    ferm__custom_files: copiedFiles('Custom files', 'file'),
    ferm_input_list: list('Legacy input rules', 'legacy rule', legacyRule, { titleKeys: ['name', 'dport'] }),
    ...Object.fromEntries(OLDER.map((name) => [`ferm__rules_${name}`, rules(`ferm__rules_${name}`)])),
  },
);
