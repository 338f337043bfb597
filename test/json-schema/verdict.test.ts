import { createForm, validateData } from 'hookfields/core';
import { fromJsonSchema } from 'hookfields/json-schema';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { z } from 'zod';
import { number, object, open, text, verdictOf } from './open';

const needs = (...required: string[]) => ({ required });
const closed = { additionalProperties: false };

describe('an error stands where it can be mended', () => {
  const pet = {
    oneOf: [
      object({ kind: { const: 'cat' }, lives: number }, needs('kind', 'lives')),
      object({ kind: { const: 'dog' }, breed: text }, needs('kind', 'breed')),
    ],
  };
  const either = object({ file: text, url: text }, { oneOf: [needs('file'), needs('url')] });

  it.each<[string, object, unknown, Record<string, string>]>([
    ['a missing key', object({ a: text }, needs('a')), {}, { a: 'Enter a value.' }],
    ['a missing object', object({ a: object({ b: text }, needs('b')) }, needs('a')), {}, { 'a.b': 'Enter a value.' }],
    ['a number as text', object({ a: number }), { a: '1' }, { a: 'This is text. Enter a number.' }],
    ['a fraction', object({ a: { type: 'integer' } }), { a: 1.5 }, { a: 'Enter a whole number.' }],
    ['a format', object({ a: { format: 'ipv4' } }), { a: '1' }, { a: 'Enter an IPv4 address such as 192.0.2.1.' }],
    ['a key too many', object({}, closed), { 'a.b': 1 }, { '["a.b"]': 'Remove this: it is not allowed here.' }],
    [
      'a wrong name',
      { propertyNames: { maxLength: 1 } },
      { ab: 1 },
      { ab: 'Rename this key. Use at most 1 character.' },
    ],
    [
      'a row',
      object({ a: { items: number, uniqueItems: true } }),
      { a: [1, 1] },
      { 'a[1]': 'Remove the repeated item.' },
    ],
    ['an empty list', object({ a: { items: text, minItems: 1 } }), { a: [] }, { a: 'Add at least 1 item.' }],
    ['an object', object({ a: { minProperties: 1 } }), { a: {} }, { a: 'Set at least 1 value.' }],
    ['a dependency', { dependencies: { user: ['key'] } }, { user: 'x' }, { key: 'Enter a value, since User is set.' }],
    ['a consequence', { if: needs('a'), then: needs('b'), else: needs('c') }, { a: 1 }, { b: 'Enter a value.' }],
    ['two that exclude', { not: needs('a', 'b') }, { a: 1, b: 1 }, { b: 'Set either this or A, not both.' }],
    ['the named branch', pet, { kind: 'dog' }, { breed: 'Enter a value.' }],
    ['a name of no branch', pet, { kind: 'eel' }, { kind: 'Use one of: cat, dog.' }],
    ['none of some keys', either, {}, { '': 'Set one of: File, URL.' }],
    ['both of some keys', either, { file: 'a', url: 'b' }, { '': 'Set only one of: File, URL.' }],
    [
      'the nearest branch',
      { anyOf: [object({ a: text }, needs('a')), object({ b: text, c: text }, needs('b', 'c'))] },
      { b: 'x' },
      { c: 'Enter a value.' },
    ],
    [
      'a key that nothing covers',
      { allOf: [object({ a: text })], unevaluatedProperties: false },
      { a: 'x', b: 1 },
      { b: 'Remove this: it is not allowed here.' },
    ],
    [
      'a list at the top',
      { type: 'array', items: object({ a: text }, needs('a')) },
      [{}],
      { '[0].a': 'Enter a value.' },
    ],
  ])('%s', async (_, schema, data, errors) => {
    expect(await verdictOf(schema, data)).toEqual(errors);
  });

  it('tells each error once, and all of them at the first submit', async () => {
    const form = open(object({ a: { ...text, minLength: 2 } }, closed), { a: 'x', b: 1 });
    await form.submit();
    expect(form.errors).toEqual([
      { path: 'a', label: 'A', message: 'Use at least 2 characters.' },
      { path: 'b', label: 'b', message: 'Remove this: it is not allowed here.' },
    ]);
  });

  it('tells of a wrong value as it is entered, and takes translations by code', async () => {
    const config = fromJsonSchema(object({ a: { ...number, maximum: 5 } }, { maxProperties: 0 }));
    const messages = {
      ERR_MAX: ({ max }: { max?: number; message: string }) => `Höchstens ${max}`,
      ERR_MAX_KEYS: 'Zu viele',
    };
    const form = createForm({ ...config, options: { ...config.options, messages } });
    form.setFieldValue('a', 6);
    expect(form.getErrors()).toEqual(['Höchstens 5']);
    form.setFieldValue('a', 5);
    await form.submit();
    expect(form.getErrors()).toEqual(['Zu viele']);
  });
});

describe('Zod', () => {
  const schema = z
    .object({
      name: z.string('Name it.').trim(),
      retries: z.number().default(3),
      target: z.union([z.object({ host: z.string(), port: z.number('Give a port.') }), z.object({ path: z.string() })]),
    })
    .refine(({ name }) => name !== 'root', { path: ['name'], message: 'That name is taken.' });

  it('judges with its own refinements and messages, and submits its typed output', async () => {
    const target = { path: '/run' };
    expect(await verdictOf(schema, { name: 'root', target })).toEqual({ name: 'That name is taken.' });
    expect(await verdictOf(schema, { target: { host: 'a' } })).toEqual({
      name: 'Name it.',
      'target.port': 'Give a port.',
    });
    const { data } = await createForm({ ...fromJsonSchema(schema), defaultValue: { name: ' a ', target } }).submit();
    expect(data).toEqual({ name: 'a', retries: 3, target });
    expectTypeOf(data).toEqualTypeOf<z.output<typeof schema>>();
  });

  it('says what a schema with no JSON Schema lacks', () => {
    const plain = { '~standard': { version: 1, vendor: 'other', validate: (value: unknown) => ({ value }) } };
    expect(() => fromJsonSchema(plain)).toThrow('has no Standard JSON Schema');
  });
});

it.each([['plain'], [[1]], [{ limit: 'none' }]])(
  'allows %j at a key that only another branch describes',
  async (retry) => {
    const anyOf = [object({ name: text }), object({ url: text, retry: object({ limit: number }) }, needs('url'))];
    const data = { job: { url: 'a', retry } };
    const { isValid, data: saved } = await open(object({ job: { anyOf } }), data).submit();
    expect([isValid, saved]).toEqual([true, data]);
  },
);

describe('keys that a Zod object does not name', () => {
  const saved = async (schema: z.ZodType, data: object) => (await open(schema, data).submit()).data;

  it('are submitted, in rows too', async () => {
    const schema = z.object({ name: z.string().trim(), hosts: z.array(z.object({ port: z.number() })).optional() });
    const hosts = [{ id: 7, port: 1 }];
    expect(await saved(schema, { id: 1, name: ' a ', hosts })).toEqual({ id: 1, name: 'a', hosts });
  });

  it('are left to a transform', async () => {
    const sorted = z.array(z.object({ port: z.number() })).transform((hosts) => hosts.toReversed());
    const schema = z.object({ hosts: sorted, to: z.object({ a: z.string() }).transform(({ a }) => ({ b: a })) });
    const hosts = [
      { id: 1, port: 1 },
      { id: 2, port: 2 },
    ];
    expect(await saved(schema, { hosts, to: { a: 'x' } })).toEqual({
      hosts: [{ port: 2 }, { port: 1 }],
      to: { b: 'x' },
    });
  });
});

it.each([
  ['JSON Schema', object({ a: text }, closed), { a: 'x', b: 1 }],
  ['Zod', z.object({ a: z.string() }).refine(({ a }) => a !== 'root'), { a: 'root' }],
])("gives a server the whole verdict of %s from the config's schema alone", async (_, given, invalid) => {
  const { schema } = fromJsonSchema(given);
  expect((await validateData(schema, invalid)).isValid).toBe(false);
  expect(await validateData(schema, { a: '' })).toEqual({ isValid: true, errors: {} });
});
