import { describe, expect, it } from 'vitest';
import { keysWithNoField } from '../../stories/recipes/harness/keys-with-no-field';
import { read } from '../../stories/recipes/yaml/read';
import { open, SCHEMAS } from './open';

const noFieldIn = (recipe: string, text: string) => keysWithNoField(SCHEMAS[recipe]!, read(text).data);

describe('what a role accepts', () => {
  it.each([
    ['bind', 'bind__features: [dns, stats_proxy]'],
    [
      'bind',
      'bind__zones: [{view: lan, zones: [{name: lan.test, content: ["@ NS ns", {name: ns, type: A, rdata: x}]}]}]',
    ],
    ['bind', 'bind__host_keys: [{name: k, type: sig(0), algorithm: 15, download: no}]'],
    ['dhcpd', 'dhcpd__subnets: [{subnet: 10.1.0.0/16, routers: [10.1.0.1], pools: [{ranges: [10.1.1.1 10.1.1.9]}]}]'],
    ['dhcpd', 'dhcpd__hosts: [{hostname: nas, ethernet: "00:00:5e:00:53:aa", address4: 10.1.0.5}]'],
    ['dhcpd', 'dhcpd__groups: [{hosts: "{{ dhcpd__lab }}"}]\ndhcpd__lab: [{name: nas}]'],
    ['dhcpd', 'dhcpd_subnets: [{subnet: 10.1.0.0, netmask: 255.255.0.0, pools: [{range: 10.1.1.1 10.1.1.9}]}]'],
    [
      'elasticsearch',
      'elasticsearch__master_configuration: [{node.attr.rack: r1}]\nelasticsearch__allow_http: [10.1.0.0/16]',
    ],
    ['ferm', 'ferm__rules: [{name: a, dport: [8080]}, {name: b, type: custom, rule_state: absent}]'],
    [
      'ferm',
      'ferm__rules: [{name: a, rule_state: ignore, weight: late}, {name: b, state: absent}, {name: c, state: NEW}]',
    ],
    [
      'ferm',
      'ferm__rules: [{name: a, type: pre-hook, rules: "@hook pre x;"}, {name: b, type: policy, policy: ACCEPT}]',
    ],
    ['ferm', 'ferm__rules: [{name: a, protocols: [tcp], interfaces: [wg0], hashlimit: 5/minute, subchain: no}]'],
    ['ferm', 'ferm__rules: [{name: a, tracking_module: state}, {name: b, type: dmz, snat_ip: 10.1.0.1}]'],
    ['ferm', 'ferm__rules: [{name: a, rules: [{dport: imaps}, "mod x;"]}, [{name: b, rules: {dport: 53}}]]'],
    [
      'ferm',
      'wiki__ferm__dependent_rules: {type: accept, dport: [8080]}\nferm_input_host_list: [{type: dport_accept}]',
    ],
    ['ifupdown', 'ifupdown__interfaces: {lan: {dns_nameservers: 10.1.0.2 10.1.0.3, bridge-fd: 0, bond_updelay: 100}}'],
    ['kmod', 'kmod__group_load: [tun, {name: veth, state: init}]'],
    [
      'ldap',
      'ldap__tasks: [{name: a, dn: [ou=A, dc=b], state: init, entry_state: absent, ordered: no, run_once: yes}]',
    ],
    ['mount', 'mount__host_files: [{dest: /etc/cifs.secret, content: x, backup: yes}]'],
    ['networkd', 'networkd__dhcp_host_configuration: [{DUIDType: vendor}]'],
    ['projectDirectories', 'project: {default_view: elsewhere, read_only_friday: no, git: {auto_commit: no}}'],
    ['projectDirectories', 'override_paths: {tasks_path: t}\nviews: {lab: {ansible: {diff: {always: yes}}}}'],
    ['resources', 'resources__repositories: [{repo: r, dest: ~deploy/app, accept_hostkey: no, umask: "022"}]'],
    [
      'resources',
      'resources__paths: [{path: /a, access_time: now}]\nresources__host_pip: [{name: [wheel], owner: ci}]',
    ],
    ['sysctl', 'sysctl__parameters: [{name: a, divert: no, options: [{name: fs.x, value: 1, softfail: yes}]}]'],
    [
      'tinc',
      'tinc__networks: [{name: lab, port: 700, host_address: gw.test, tinc_options: {MaxTimeout: "60", PMTU: "1400"}}]',
    ],
  ])('%s: %s', async (recipe, text) => {
    const { form, save } = open(SCHEMAS[recipe]!, text);
    await form.validate();
    expect(form.getErrors()).toEqual([]);
    expect(noFieldIn(recipe, text)).toEqual([]);
    expect(save()).toBe(text);
  });
});

it('names what has no field, and not what is only empty', () => {
  const text = 'kmod__modules:\nkmod__load: [{name: a, modules: [], comment: "", colour: red}]\nntp__servers: []';
  expect(noFieldIn('kmod', text)).toEqual([
    { path: 'kmod__load[0].colour', value: 'red' },
    { path: 'ntp__servers', value: [] },
  ]);
});

it.each([
  ['kmod', 'kmod__load: [{name: a, state: [present]}]', 'kmod__load[0].state'],
  ['ferm', 'ferm__enabled: {a: 1}', 'ferm__enabled'],
  ['redis', 'redis_server__base_options: [{repl-backlog-size: 1.5gb}]', 'repl-backlog-size'],
])('%s refuses %s, and keeps it', async (recipe, text, path) => {
  const { form, save } = open(SCHEMAS[recipe]!, text);
  await form.validate();
  expect(form.errors).toMatchObject([{ path: expect.stringContaining(path) }]);
  expect(save()).toBe(text);
});

it.each([
  ['kmod', 'kmod__enabled: !vault abc'],
  ['kmod', 'kmod__load: [!unsafe abc]'],
  ['tinc', 'tinc__networks: !vault abc'],
  ['tinc', 'tinc__networks: {lab: {tinc_options: !vault abc}}'],
  ['ldap', 'ldap__tasks: [{name: a, attributes: !vault abc}]'],
])('%s holds the tagged value of %s whole', async (recipe, text) => {
  const { form, save } = open(SCHEMAS[recipe]!, text);
  expect(await form.validate()).toBe(true);
  expect(save()).toBe(text);
});

describe('an edit in the form', () => {
  const option = (value: string) => `kibana__configuration:\n  - name: a\n    value: ${value}\n`;

  it.each([
    ['7.10', "'7.10'"],
    ['7.1', '7.1'],
    ['0644', "'0644'"],
    ['no', "'no'"],
    ['=', "'='"],
    ['False', 'false'],
    ["'10'", "'10'"],
    ['18446744073709551615', '18446744073709551615'],
  ])('writes %s as %s', (typed, written) => {
    const { form, save } = open(SCHEMAS.kibana!, option('x'));
    form.setFieldValue('kibana__configuration[0].value', typed);
    expect(save()).toBe(option(written));
  });

  it('keeps text that looks like YAML as text', () => {
    const { form, save } = open(SCHEMAS.kibana!, option(`'"{{ a }}"'`));
    form.setFieldValue('kibana__configuration[0].value', '"{{ b }}"');
    expect(save()).toBe(option(`'"{{ b }}"'`));
  });

  it.each([
    [
      'ifupdown',
      'ifupdown__interfaces:\n  - iface: br1\n    bridge_ports: [eno2]\n',
      'ifupdown__interfaces[0].iface',
      'br1',
      'lan',
    ],
    ['ferm', 'ferm__rules:\n  - type: recent\n    recent_name: slow\n', 'ferm__rules[0].type', 'recent', 'log'],
  ])('%s: deletes no key that belongs to another kind', (recipe, text, path, old, next) => {
    const { form, save } = open(SCHEMAS[recipe]!, text);
    form.setFieldValue(path, next);
    expect(save()).toBe(text.replace(old, next));
  });
});

it('lists the fields of a mapping once each', () => {
  const { form } = open(SCHEMAS.ldap!, 'ldap__tasks: [{attributes: {cn: a}}]');
  expect(Object.keys(form.getFields()).filter((path) => path.includes('attributes'))).toEqual([
    'ldap__tasks[0].attributes.cn',
  ]);
});
