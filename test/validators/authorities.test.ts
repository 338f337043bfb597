import fc from 'fast-check';
import type { Rule } from 'hookfields/core';
import * as v from 'hookfields/validators';
import { isIP } from 'node:net';
import { expect, it } from 'vitest';
import { settings } from '../properties/settings';
import { errorOf } from './error-of';

const words = (text: string) => text.trim().split(/\s+/);

const ECDSA =
  'AAAAE2VjZHNhLXNoYTItbmlzdHAyNTYAAAAIbmlzdHAyNTYAAABBBGBK+t+Pad9/yzkmpOyx2fhc6F/08xQUzi+ypnPkCf1k+z56xPvK7Y60+hc49UWKpgSTS2TUY854m/Kr4AgLHDQ=';
const RSA =
  'AAAAB3NzaC1yc2EAAAADAQABAAAAgQCpcxVi7N8qO63YM66+8WlwLE7/3QIj4/+KwRcLlYHQit1UXu2tzodWtbShov45/Mxjx/aOk9HbEIuSxtqVDxvSQ9+2lg8PWryAgt2Bby4ENLgabhmwkrr0suBRL0BQQK1DTwiyH9E4OHPhjbiGk4dvZ1p/mKPwXAfJE0O3MWaYJQ==';
const sshKey = (type: string, ...parts: string[]) =>
  `${type} ${btoa([type, ...parts].map((part) => `\0\0\0${String.fromCharCode(part.length)}${part}`).join(''))}`;

const TABLES: [name: string, rule: Rule, accepted: unknown[], refused: unknown[]][] = [
  [
    "byteSize, as Elasticsearch's ByteSizeValue",
    v.byteSize(),
    [
      ...words('0 -1 -1b -1B 0b +5kb .5gb 5.gb 1e3kb 8191pb 8191.9p 9223372036854775807b 00000000000000000000001b'),
      '512 mb',
      0,
    ],
    words('1 00 1.5b 1.0b 1e3b -1kb -2b -0.5kb 8192pb 8192.0pb 8388608tb 9223372036854775808b 1e99kb kb 1eb 1kib'),
  ],
  [
    "timeValue, as Elasticsearch's TimeValue",
    v.timeValue(),
    [...words('0 00 -1 -01 -1s -1ms +5s 5nanos 9223372036854775807d'), '30 s', '5 m', -1],
    [...words('1 1M -2s 1.5h 1e3s 9223372036854775808nanos 1w 1y 1h30m s 1sec'), '5m '],
  ],
  [
    'indexName',
    v.indexName(),
    ['données', '日本語', '.ds-a', 'a'.repeat(255)],
    ['a'.repeat(256), 'a#', '+a', '.', 'É'],
  ],
  [
    'dataStreamName',
    v.dataStreamName(),
    words('logs-nginx.access-default .hidden ds-a a.ds-b .dsa'),
    [...words('.ds-logs .fs-logs Logs _a -a +a a:b a* a,b .. a#'), 'a'.repeat(256)],
  ],
  [
    'indexPattern',
    v.indexPattern(),
    words('* _all *:logs-* Alias a_b,-a_c logs::failures'),
    words('_a a,_b ,a a,,b a#b a|b'),
  ],
  [
    "dateMath, as Elasticsearch's JavaDateMathParser",
    v.dateMath(),
    [
      ...words(`now now-15m now+1H now/d now/1d now-d now-1d/d+8h now/M-1y now+2147483647s 2026 2026-03 2028-02-29
        2026-03-01|| 2026-03-01||+1M/d 2026-03-01T10 2026-03-01T10:30:00.123456789Z||/h 2026-03-01T10:30+0100
        2026-03-01T10:30-18:00 1772323200000||-1w`),
      1772323200000,
    ],
    [
      ...words(`NOW today now- now-1 now1d now/2d now-1.5h now-1D now-1ms now-1q now--1d now||-1d now+2147483648s ||+1d
        2026-02-29 2026-13 2026-3-1 2026-03-01+1d 2026-03-01|+1d 2026-03-01||1d 2026-03-01T24:00 2026-03-01T10:60
        2026-03-01T10:30+18:30 2026-03-01T10T10`),
      'now - 1d',
      '2026-03-01 10:30',
    ],
  ],
  [
    'cron, as crontab(5)',
    v.cron(),
    ['*/60 * * * *', '0-30/10 * * * *', '05 * * JAN-mar fri-sun', '0 0 * * mon-5', '0\t0  * * 0,7', '@reboot'],
    [
      '5/10 * * * *',
      '5-1 * * * *',
      '*/90 * * * *',
      '/5 * * * *',
      '*5 * * * *',
      '1, * * * *',
      '0 0 ? * *',
      '0 0 * mon *',
      '0 0 * * 8',
    ],
  ],
  [
    "cron with seconds, as Elasticsearch's Cron",
    v.cron({ seconds: true }),
    [
      '0 30 1 * * ?',
      '0 0/5 14,18 * * ? 2030',
      '*/59 /5 22-2 ? * FRI-MON',
      '0 0 0 L * ?',
      '0 0 0 L-3 * ?',
      '0 0 0 lw * ?',
      '0 0 0 15W * ?',
      '0 0 0 ? * 6L',
      '0 0 0 ? * L',
      '0 0 0 ? jan,jul fri#3',
      '0 0 0 ? * 1-7 2026-2030/2',
      '0 0/60 * * * ? *',
    ],
    [
      '30 1 * * *',
      '@daily',
      '0 0 0 * * *',
      '0 0 0 ? * ?',
      '0 0 0 1 * MON',
      '? 0 0 * * ?',
      '60 0 0 * * ?',
      '*/60 0 0 * * ?',
      '0 0 24 * * ?',
      '0 0 0 ? * 0',
      '0 0 0 ? * 6#6',
      '0 0 0 ? * 2#1,3#1',
      '0 0 0 L,1 * ?',
      '0 0 0 L-31 * ?',
      '0 0 0 32W * ?',
      '0 0 0 ? * MON-5',
      '0 0 0 ? * MON/2',
      '0 0 0 * 13 ?',
      '0 0 0 * * ? 2030-2026',
      '0 0 0 * * ? * *',
    ],
  ],
  [
    'sshPublicKey, as ssh-keygen',
    v.sshPublicKey(),
    [
      `ecdsa-sha2-nistp256 ${ECDSA}\r\n`,
      ` ssh-rsa\t${RSA} not my PRIVATE KEY \u2013 2026`,
      sshKey('ssh-ed25519', 'k'.repeat(32)),
      sshKey('sk-ssh-ed25519@openssh.com', 'k'.repeat(32), 'ssh:'),
    ],
    [
      sshKey('ssh-ed25519', ''),
      sshKey('ssh-ed25519', 'k'.repeat(33)),
      sshKey('ssh-rsa', '\x01\0\x01', 'k'.repeat(64)),
      sshKey('ecdsa-sha2-nistp256', 'nistp256', `\x04${'k'.repeat(64)}`),
      `ecdsa-sha2-nistp256 ${btoa(atob(ECDSA).replace('\x08nistp256', '\x08nistp384'))}`,
      `ssh-rsa\u00a0${RSA}`,
      sshKey('constructor'),
    ],
  ],
  [
    'unitName, as systemd-analyze',
    v.unitName(),
    words('a@1.target a@.path a@b@c.service -.mount -.slice srv-my\\x2ddata.mount user-1000.slice a--b.service'),
    words('a@1.mount a@.automount a@1.swap a@1.device a@1.slice a@1.scope a-.slice -a.slice a--b.mount .service'),
  ],
  [
    'url',
    v.url(),
    words(`https://münchen.example/ä https://user:secret@example.com:8443 http://es_1:9200 https://example.com. http://192.0.2.1
      https://example.com/a%20b?q={x}&next=https://example.org https://example.com//a http://[::ffff:192.0.2.1]`),
    words(`https://https://example.com https://http//example.com http://example.com: http://127.1 http://0x7f.0.0.1
      http://2130706433 http://010.0.0.1 http://%65xample.com http://ｅxample.com http://example。com http://a..b http://.
      https://example.com,https://example.org http://@example.com http://a@b@example.com http:///example.com
      https://example.com/100% https://example.com/<id> https://example.com/{id} https://example.com"`),
  ],
  [
    'url with other schemes',
    v.url({ protocols: ['redis', 'ldap', 'file', 'mailto', 'mongodb'] }),
    words('redis://:secret@cache:6379/0 ldap://dir/dc=example file:///etc/motd mailto:a@example.com mongodb://a,b/db'),
    words('redis:6379 redis:/cache redis:// redis:///0 redis://redis://cache ldap: file: file:motd mailto:'),
  ],
  [
    'semver',
    v.semver(),
    words('0.0.0 1.0.0-0 1.0.0-0a.x-y 1.0.0--- 1.0.0+001 1.0.0-rc.1+a.01 99999999999999999999.0.0'),
    [...words('1 1.2 1.2.3.4 v1.2.3 ^1.2.3 01.2.3 1.2.03 1.0.0-01 1.0.0- 1.0.0+ 1.0.0-a..b 1.0.0+a+b 1.0.0-a_b'), 1.2],
  ],
  [
    'uuid',
    v.uuid(),
    words('00000000-0000-0000-0000-000000000000 FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'),
    words(
      '3f2b8c1e7a4d4e699b05c8d1a6e4f270 {3f2b8c1e-7a4d-4e69-9b05-c8d1a6e4f270} 3f2b8c1e-7a4d-4e69-9b05-c8d1a6e4f27g',
    ),
  ],
  [
    'uuid of a version',
    v.uuid({ version: 4 }),
    ['3f2b8c1e-7a4d-4e69-Bb05-c8d1a6e4f270'],
    words('3f2b8c1e-7a4d-7e69-9b05-c8d1a6e4f270 3f2b8c1e-7a4d-4e69-cb05-c8d1a6e4f270'),
  ],
  [
    'absolutePath',
    v.absolutePath(),
    [`/${'a'.repeat(255)}`, '/srv/Plans \u2013 2026', '/srv/👩‍👩‍👧❤️', '/srv/می\u200cخواهم'],
    [`/${'a'.repeat(256)}`, '/srv/my\u2013app', '/srv/my\u00a0data', '/srv/é\u200b'],
  ],
  ['a rule for one value', v.anyOf(v.email(), v.min(1), v.oneOf(['a']), v.minDate('2026-03-01')), ['', null], [[], {}]],
  ['eachItem', v.eachItem(v.hostname()), [[], '', null], [[null], [[]], [''], ['a', ' ']]],
  ['eachItem with a rule that blank text meets', v.eachItem(v.maxLength(3)), [['']], [[null]]],
  ['required', v.required(), ['❤️'], ['\u200b', ' \u2060 ']],
  ['minLength', v.minLength(3), ['ab '], ['ab\u200b']],
  ['notStartingWith', v.notStartingWith('.'), [' a.'], [' .a', '\ufeff.a']],
  ['uniqueItems', v.uniqueItems(), [['\x01', '\x02']], [['a', 'a\u200b']]],
];

it.each(TABLES)('%s', async (_, rule, accepted, refused) => {
  const errors = (values: unknown[]) => Promise.all(values.map((value) => errorOf(rule, value)));
  const [ofAccepted, ofRefused] = [await errors(accepted), await errors(refused)];
  expect(accepted.filter((_, index) => ofAccepted[index])).toEqual([]);
  expect(refused.filter((_, index) => !ofRefused[index])).toEqual([]);
  expect(ofRefused.map((error) => error?.code)).not.toContain('ERR_VALIDATOR_FAILED');
});

it("ipAddress agrees with Node's parser", () => {
  const unit = fc.constantFrom('1:', 'a0:', '::', 'ffff:', '0:0:0:', '1.2.3.4', '1', '255.', '01.', '256', ':');
  const agrees = async (text: string) => void expect(!(await errorOf(v.ipAddress(), text))).toBe(isIP(text) > 0);
  return fc.assert(fc.asyncProperty(fc.string({ unit, minLength: 1, maxLength: 5 }), agrees), settings(1000));
});

it.each([
  ['::1.2.3.4/96', '::/96'],
  ['::ffff:1.2.3.4/120', '::ffff:102:300/120'],
  ['64:ff9b::192.0.2.1/96', '64:ff9b::/96'],
])('cidr names the network of %s', async (text, network) => {
  expect(await errorOf(v.cidr({ kind: 'network' }), text)).toMatchObject({ network });
});

it.each([
  [8, 9, 'Enter no less than 9.'],
  ['2026-02-01', '2026-03-01', 'Enter no less than 2026-03-01.'],
])('atLeastField gives the value of a sibling that has no label', async (value, other, message) => {
  expect(await errorOf(v.atLeastField('other'), value, other)).toMatchObject({ message });
});
