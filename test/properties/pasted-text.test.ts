import fc from 'fast-check';
import type { Rule } from 'hookfields/core';
import * as v from 'hookfields/validators';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../validators/error-of';
import { settings } from './settings';

const KEY = 'ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIAABAgMEBQYHCAkKCwwNDg8QERITFBUWFxgZGhscHR4f';

type Converter = 'trim' | 'trimStart' | 'toLowerCase' | 'toUpperCase' | 'toNumber' | 'parseJson' | 'stringifyJson';
type NotAboutText = 'accepted' | 'minItems' | 'maxItems' | 'uniqueItems' | 'fileType' | 'maxFileSize';
type Example = [rule: Rule, clean: string, other?: string];

/** What a program will read. It must not be saved with a stray. */
const FORMATS = {
  absolutePath: [v.absolutePath(), '/srv/my-app'],
  anyOf: [v.anyOf(v.ipAddress(), v.hostname()), 'db-1'],
  byteSize: [v.byteSize(), '-1b'],
  cidr: [v.cidr(), '192.0.2.0/24'],
  cron: [v.cron(), '30 2 * * 1-5'],
  dataStreamName: [v.dataStreamName(), 'logs-app'],
  dateMath: [v.dateMath(), 'now-1d'],
  distinguishedName: [v.distinguishedName(), 'cn=db-1,dc=org'],
  eachItem: [v.eachItem(v.hostname()), 'db-1'],
  email: [v.email(), 'on-call@example.com'],
  fileMode: [v.fileMode({ symbolic: true }), 'go-w'],
  hostname: [v.hostname(), 'db-1.example'],
  indexName: [v.indexName(), 'logs-1'],
  indexPattern: [v.indexPattern(), 'logs-*'],
  indexTemplateName: [v.indexTemplateName(), 'logs-app'],
  ipAddress: [v.ipAddress(), '2001:db8::1'],
  macAddress: [v.macAddress(), '00-00-5e-00-53-01'],
  oneOf: [v.oneOf(['eu-west']), 'eu-west'],
  pattern: [v.pattern(/^[a-z]+-\d$/), 'web-1'],
  port: [v.port(), '9200'],
  portRange: [v.portRange(), '9200-9300'],
  sameAs: [v.sameAs('other'), 'pass-word', 'pass-word'],
  semver: [v.semver(), '1.0.0-rc.1'],
  timeValue: [v.timeValue(), '-1ms'],
  unitName: [v.unitName(), 'my-app.service'],
  url: [v.url(), 'https://my-app.example/a-b'],
  uuid: [v.uuid(), '3f2b8c1e-7a4d-4e69-9b05-c8d1a6e4f270'],
  warning: [v.warning(v.hostname()), 'db-1'],
  when: [v.when(() => true, v.hostname()), 'db-1'],
} satisfies Record<string, Example>;

/** With these, a new validator does not compile until it has an example. */
const OTHERS: Record<Exclude<keyof typeof v, keyof typeof FORMATS | Converter | NotAboutText>, Example> = {
  atLeastField: [v.atLeastField('other'), '-12', '-20'],
  excludes: [v.excludes('other'), 'a-b'],
  integer: [v.integer(), '-12'],
  json: [v.json(), '[-12, true]'],
  lowercase: [v.lowercase(), 'a-b'],
  max: [v.max(0), '-12'],
  maxDate: [v.maxDate('2026-03-01'), '2026-03-01'],
  maxLength: [v.maxLength(3), 'a-b'],
  min: [v.min(-20), '-12'],
  minDate: [v.minDate('2026-03-01'), '2026-03-01'],
  minLength: [v.minLength(3), 'a-b'],
  multipleOf: [v.multipleOf(4), '-12'],
  notStartingWith: [v.notStartingWith('.'), 'a-b'],
  regex: [v.regex(), '(?:[a-z])'],
  required: [v.required(), 'a-b'],
  requiredWith: [v.requiredWith('other'), 'a-b', 'c'],
  sshPublicKey: [v.sshPublicKey(), KEY],
  uniqueInRows: [v.uniqueInRows(), 'a-b'],
  withoutChars: [v.withoutChars(' '), 'a-b'],
};

interface Spoiler {
  name: string;
  spoil: (text: string) => string;
}

const insert = (text: string, at: number, char: string) => text.slice(0, at) + char + text.slice(at);

const spoiler: fc.Arbitrary<Spoiler> = fc.oneof(
  fc.tuple(fc.constantFrom(...' \t\n\u00a0\u202f\u3000'), fc.boolean()).map(([char, isFirst]) => ({
    name: 'space',
    spoil: (text: string) => (isFirst ? char + text : text + char),
  })),
  fc
    .tuple(fc.constantFrom(...'\u200b\u200d\u200e\u202a\u2060\u00ad\ufe0f\ufeff\u3164\x7f'), fc.nat())
    .map(([char, at]) => ({
      name: 'invisible',
      spoil: (text: string) => insert(text, at % (text.length + 1), char),
    })),
  fc.constantFrom(...'\u2010\u2011\u2012\u2013\u2014\u2212').map((char) => ({
    name: 'dash',
    spoil: (text: string) => text.replace('-', char),
  })),
);

it.each(Object.entries<Example>({ ...FORMATS, ...OTHERS }))(
  '%s takes pasted text as the clean one, or names a stray',
  async (name, [rule, clean, other]) => {
    expect(await errorOf(rule, clean, other)).toBeUndefined();
    const holds = async (spoilers: Spoiler[]) => {
      const text = spoilers.reduce((rest, { spoil }) => spoil(rest), clean);
      const error = await errorOf(rule, text, other);
      if (error) expect(error.message, escape(text)).toMatch(new RegExp(spoilers.map(({ name }) => name).join('|')));
      else if (name in FORMATS) expect(escape(text)).toBe(escape(clean));
    };
    await fc.assert(fc.asyncProperty(fc.array(spoiler, { minLength: 1, maxLength: 3 }), holds), settings(150));
  },
);

describe('a stray', () => {
  it.each<[Rule, string, string]>([
    [v.portRange(), '9200 - 9300', 'Remove the spaces.'],
    [v.min(0), '1 500', 'Remove the spaces.'],
    [v.min(0), '\u22125', 'Replace the typographic dash with a plain hyphen (-).'],
    [v.cron(), '30\u00a02 * * *', 'Replace the non-breaking or special space with a plain one.'],
    [v.json(), '{\u201ca\u201d: "b \u2013 c"}', 'Replace the curly quotes with straight ones (").'],
    [v.sshPublicKey(), insert(KEY, 40, ' '), 'Remove the space within the key.'],
  ])('is named in case %#', async (rule, text, message) => {
    expect(await errorOf(rule, text)).toMatchObject({ message });
  });

  it('is not blamed for another fault', async () => {
    expect(await errorOf(v.json(), ' [1 2]')).toMatchObject({ message: 'Mend the JSON at line 1, column 5.' });
    expect(await errorOf(v.maxLength(3), 'ab c')).toMatchObject({ message: 'Use at most 3 characters.' });
  });

  it('is named in the field that sameAs reads', async () => {
    const error = await errorOf(v.sameAs('other'), 'secret', 'secret ');
    expect(error?.message).toBe('In other: Remove the space at the start or end.');
  });

  it("is a fact for the application's own message, under the rule's code", async () => {
    const error = await errorOf(v.indexName({ message: ({ stray }) => `Found: ${stray}` }), 'logs\u200b');
    expect(error).toMatchObject({ code: 'ERR_INDEX_NAME', message: 'Found: invisible' });
  });
});
