import fc from 'fast-check';
import type { Rule } from 'hookfields/core';
import * as all from 'hookfields/validators';
import { describe, expect, it } from 'vitest';
import { errorOf } from '../validators/error-of';
import { settings, TIME_LIMIT } from './settings';

const {
  trimStart,
  toLowerCase,
  toUpperCase,
  toNumber,
  trim,
  parseJson: _parse,
  stringifyJson: _stringify,
  ...factories
} = all;

const ARGUMENTS: Partial<Record<keyof typeof factories, unknown[]>> = {
  minLength: [3],
  maxLength: [3],
  pattern: [/^a+$/g],
  oneOf: [['a']],
  notStartingWith: ['a'],
  withoutChars: ['a.'],
  min: [1],
  max: [1],
  multipleOf: [0.1],
  minDate: ['2026-03-01'],
  maxDate: ['2026-03-01'],
  minItems: [2],
  maxItems: [1],
  eachItem: [all.email()],
  maxFileSize: [1],
  fileType: ['.pem'],
  sameAs: ['other'],
  requiredWith: ['other'],
  excludes: ['other'],
  atLeastField: ['other'],
  when: [() => true, all.url()],
  anyOf: [all.hostname(), all.ipAddress()],
  warning: [all.email()],
};

const REQUIRING = ['required', 'accepted', 'requiredWith', 'minItems'];

async function judge(rule: Rule, value: unknown, sibling: unknown = 'x') {
  const error = await errorOf(rule, value, sibling);
  return error ? [error] : [];
}

const anything = fc.oneof(
  fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    withBoxedValues: true,
    withTypedArray: true,
  }),
  fc.string({ unit: fc.constantFrom(...'0129af.:/-*@,=+ \\"[]{}%\n') }),
  fc.constant(Symbol('odd')),
);

const MEGABYTE = 2 ** 20;
const HOSTILE = [
  'a',
  '1',
  ' ',
  '.',
  'a.',
  'a-',
  '1:',
  '[',
  '\\',
  '(',
  '*,',
  'a=b,',
  '"',
  '/',
  'e\u0301',
  '\u0301',
  '\u{1f1e9}',
  'a@',
  '0.',
  '%',
  '\n',
].flatMap((unit) =>
  ['', 'a=', 'http://', 'ssh-rsa '].map((start) => `${start}${unit.repeat(MEGABYTE / unit.length)}\u0000!`),
);

describe.each(Object.entries(factories))('%s', (name, factory) => {
  const rule = (factory as (...args: unknown[]) => Rule)(...(ARGUMENTS[name as keyof typeof factories] ?? []));
  const answers = async (value: unknown, sibling?: unknown) => {
    for (const { code, message } of await judge(rule, value, sibling)) {
      expect(code).toMatch(/^ERR_(?!VALIDATOR_FAILED)/);
      expect(message).toMatch(/\w/);
    }
  };

  it('never throws', { timeout: TIME_LIMIT }, () =>
    fc.assert(fc.asyncProperty(anything, anything, answers), settings(150)),
  );

  it.each([[''], [' '], [null]])('judges the blank value %j', async (value) => {
    expect(await judge(rule, value)).toHaveLength(REQUIRING.includes(name) ? 1 : 0);
  });

  // A rule that backtracked would need about 10^12 steps for one of these, and this test would never end.
  it('answers for hostile strings of 1 MB', async () => {
    for (const text of HOSTILE) await answers(text);
  });
});

it.each([trimStart, toLowerCase, toUpperCase, toNumber, trim])('%o leaves what is no text as it is', (convert) => {
  const other = fc.oneof(fc.boolean(), fc.double({ noNaN: true }), fc.constant(null), fc.object());
  fc.assert(
    fc.property(other, (value) => void expect(convert(value)).toBe(value)),
    settings(100),
  );
});

it.each([all.min(0), all.max(100), all.integer(), all.multipleOf(1)])(
  'numeric rule %# refuses what only looks like a number',
  async (rule) => {
    for (const value of [NaN, Infinity, '1e', '12abc', '0x10', true]) expect(await judge(rule, value)).toHaveLength(1);
  },
);

it('json agrees with JSON.parse', { timeout: TIME_LIMIT }, () => {
  const damaged = fc
    .tuple(fc.json(), fc.nat(), fc.constantFrom('', ...',:"{}[]\\0 '))
    .map(([text, at, char]) => text.slice(0, at % text.length) + char + text.slice((at % text.length) + 1));
  const parses = (text: string) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return !text.trim();
    }
  };
  return fc.assert(
    fc.asyncProperty(
      damaged,
      async (text) => void expect(await judge(all.json(), text)).toHaveLength(parses(text) ? 0 : 1),
    ),
    settings(1000),
  );
});
