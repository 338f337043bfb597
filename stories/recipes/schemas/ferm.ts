import { variant, type FieldConfig, type ValidationFunc } from 'hookfields';
import { excludes, ipAddress, maxLength, min, oneOf, pattern, required, anyOf, portRange } from 'hookfields/validators';
import { comment, state as stateOf, weight } from '../parts/common';
import { amount, block, choice, count, flag, flagOn, suggested, text, words } from '../parts/fields';
import { folded, list, role, spelled } from '../parts/structure';
import type { Mapping } from '../yaml/values';

const jump = (label: string, fallback?: string) =>
  suggested(
    label,
    ['ACCEPT', 'DROP', 'REJECT', 'RETURN', 'NOP'],
    fallback && `Or a chain of your own. Default: ${fallback}.`,
  );

const commaList = (label: string, values: string[], helpText?: string) =>
  words(label, helpText, {
    options: values,
    each: pattern(new RegExp(`^(${values.join('|')})( ?, ?(${values.join('|')}))*$`), {
      message: `Use ${values.join(', ')}.`,
    }),
  });

const ports = (label: string) =>
  words(label, undefined, {
    each: anyOf(portRange({ separator: ':' }), pattern(/^[a-z$][\w.+-]*$/i, { message: "A service's name." })),
  });

const needsUpdate: ValidationFunc = ({ value, sibling }) => {
  if (value !== '' && value !== null && !sibling('recent_update'))
    return { message: 'Turn on "Update the last-seen time" too.' };
};

const dport = ports('Destination ports');
const daddr = words('Destination addresses');
const protocol = words('Protocols', undefined, { options: ['tcp', 'udp', 'icmp'] });
const multiport = flag('Use the multiport extension');
const enabled = flagOn('Enabled');
const include = text('Include a ferm file');
const realgoto = text('Go on to chain');
const subchain = text('Put into a subchain');
const reject_with = text('Reject with', 'Default: icmp-admin-prohibited.');
const interfaces = { interface: words('Incoming interfaces'), outerface: words('Outgoing interfaces') };
const ifPresent = {
  interface_present: words('Incoming, where they exist'),
  outerface_present: words('Outgoing, where they exist'),
};
const matching = {
  state: commaList('Connection states', ['NEW', 'ESTABLISHED', 'RELATED', 'INVALID', 'UNTRACKED']),
  protocol_syn: choice(
    'SYN packets',
    [
      [true, 'only those'],
      [false, 'all but those'],
    ],
    'any packet',
  ),
  subchain,
  reject_with,
  include,
};

const accepting = (usual: object, rare: object) => ({
  ...usual,
  dport,
  protocol,
  saddr: words('Source addresses', 'Hosts or networks.'),
  target: jump('Target', 'ACCEPT'),
  matching: folded('More matching', {
    daddr,
    sport: ports('Source ports'),
    ...interfaces,
    ...rare,
    multiport,
    ...matching,
    realgoto,
    enabled,
  }),
});

const templates = (loaded: Mapping) => ({
  accept: accepting(
    {},
    {
      ...ifPresent,
      accept_any: flagOn('With no sources, match any'),
      when: text('Condition', 'Deprecated: use the rule state.'),
    },
  ),
  ansible_controller: accepting(
    { ansible_controllers: words('Controllers', 'Instead of the address that is detected.') },
    {},
  ),
  connection_tracking: {
    active_target: jump('Target for valid connections', 'ACCEPT'),
    invalid_target: jump('Target for invalid ones', 'DROP'),
    module: choice('Module', ['conntrack', 'state'], 'conntrack'),
    where: folded('Interfaces', {
      ...interfaces,
      interface_not: words('Except incoming'),
      outerface_not: words('Except outgoing'),
    }),
  },
  custom: { rules: block('Rules', "In ferm's syntax.", required()) },
  default_policy: { policy: suggested('Policy', ['ACCEPT', 'DROP'], undefined, required()) },
  dmz: {
    public_ip: words('Public address', undefined, { rules: [required()], each: ipAddress({ version: 4 }) }),
    private_ip: words('Private address', undefined, { rules: [required()], each: ipAddress({ version: 4 }) }),
    ...spelled(loaded, ['protocols', 'protocol'], protocol),
    ...spelled(loaded, ['ports', 'port'], ports('Ports to forward')),
    dport,
    multiport,
  },
  fail2ban: {},
  hashlimit: {
    dport,
    protocol,
    hashlimit_burst: count('Burst', 'Packets. Default: 5.'),
    hashlimit_expire: amount('Forget after', 'Seconds. Default: 1.8.', min(0)),
    hashlimit_mode: commaList('Count by', ['srcip', 'srcport', 'dstip', 'dstport'], 'Default: srcip.'),
    hashlimit_target: jump('Target under the limit', 'RETURN'),
    target: jump('Target over the limit', 'REJECT'),
    limiting: folded('More matching', {
      daddr,
      ...interfaces,
      ...ifPresent,
      ...matching,
      log: flagOn('Log each hit'),
      enabled,
    }),
  },
  include: { include },
  log: {
    log_prefix: text('Log prefix', 'At most 29 characters.', maxLength(29)),
    log_level: choice(
      'Log level',
      ['emerg', 'alert', 'crit', 'error', 'warning', 'notice', 'info', 'debug'],
      'warning',
    ),
    target: jump('Target'),
    logging: folded('More logging', {
      log_target: choice('Log through', ['LOG', 'ULOG', 'NFLOG'], 'LOG'),
      log_limit: text('Rate limit', 'Such as 2/min.'),
      log_burst: count('Burst'),
      log_ip_options: flagOn('Log IP options'),
      log_tcp_options: flag('Log TCP options'),
      log_tcp_sequence: flag('Log TCP sequence numbers'),
      realgoto,
      reject_with,
      include,
    }),
  },
  recent: {
    recent_name: text('List to look in', 'Default: DEFAULT.'),
    recent_set_name: text('List to add the source to'),
    recent_update: flag('Update the last-seen time'),
    recent_remove: flag('Remove the source from the list', undefined, excludes('recent_update')),
    recent_hitcount: count('After this many packets', undefined, needsUpdate),
    recent_seconds: count('Within this many seconds', undefined, needsUpdate),
    recent_target: jump('Target on a hit', 'NOP'),
    listing: folded('More matching', {
      dport,
      protocol,
      multiport,
      ...matching,
      recent_log: choice('Log each hit', [true, false], 'as the role does'),
    }),
  },
  reject: {},
});

const common = {
  name: text('Rule name'),
  placing: folded('Chain, order and file', {
    rule_state: { ...stateOf('present', 'absent'), label: 'Rule state' },
    chain: words('Chain', 'Default: INPUT.', { options: ['INPUT', 'OUTPUT', 'FORWARD', 'PREROUTING', 'POSTROUTING'] }),
    table: text('Table', 'Default: filter.'),
    domain: words('Address families', undefined, { options: ['ip', 'ip6'], each: oneOf(['ip', 'ip6']) }),
    weight,
    weight_class: text('Weight class', "A key of the role's weight map. It outranks the weight."),
    role_weight: text("Weight of the role's rules"),
    by_role: text('Owning role', 'As owner.role.'),
    filename: text('File name'),
    comment,
  }),
  old: folded('Deprecated', {
    role: text('Role', 'Use the owning role.'),
    delete: flag('Delete', 'Use the rule state.'),
  }),
};

const choiceOfType: FieldConfig = { label: 'Type', validations: [required()] };
const rule = (loaded: unknown) => variant('type', templates(Object(loaded)), { choice: choiceOfType, common });

export const ferm = role('ferm', {
  enabled: flagOn('Manage the firewall'),
  rules: list('Rules', 'rule', rule, { titleKeys: ['name', 'type'] }),
  include_legacy: flagOn('Keep the chain for legacy rules'),
});
