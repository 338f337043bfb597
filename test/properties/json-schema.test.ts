import { Validator } from '@cfworker/json-schema';
import fc from 'fast-check';
import { joinPath } from 'hookfields/core';
import { expect, it } from 'vitest';
import { open } from '../json-schema/open';
import { settings, TIME_LIMIT } from './settings';

// So few keys and values that a random schema often has something to say about random data.
const key = fc.constantFrom('a', 'b', 'kind', 'x.y', '0', '', 'constructor');
const plain = fc.constantFrom<unknown>(
  '',
  ' ',
  'a',
  'b',
  '1',
  'two\nlines',
  '2026-03-01',
  0,
  1,
  -1.5,
  true,
  false,
  null,
);
const keyed = <Value>(value: fc.Arbitrary<Value>) => fc.dictionary(key, value, { maxKeys: 3, noNullPrototype: true });
const few = <Value>(value: fc.Arbitrary<Value>, minLength = 0) => fc.array(value, { minLength, maxLength: 3 });

const { json } = fc.letrec((tie) => ({ json: fc.oneof({ maxDepth: 3 }, plain, few(tie('json')), keyed(tie('json'))) }));

const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');
const { schema } = fc.letrec((tie) => {
  const inner = tie('schema');
  const below = fc.oneof({ weight: 6, arbitrary: inner }, { weight: 1, arbitrary: fc.constant({ $ref: '#' }) });
  const some = (keywords: Record<string, fc.Arbitrary<unknown>>) => fc.record(keywords, { requiredKeys: [] });
  const named = fc.record({ properties: fc.record({ kind: fc.record({ const: plain }), a: below }) });
  return {
    schema: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        fc.boolean(),
        fc.record({ type: fc.uniqueArray(type, { minLength: 1, maxLength: 3 }) }),
        fc.record({ enum: few(json, 1) }),
        some({
          type,
          default: json,
          minLength: fc.nat(2),
          maximum: fc.nat(1),
          format: fc.constantFrom('date', 'color'),
        }),
      ),
      some({ properties: keyed(below), required: fc.uniqueArray(key, { maxLength: 1 }), additionalProperties: below }),
      some({ patternProperties: fc.record({ '^[ab]': below }), dependentSchemas: keyed(inner) }),
      some({ items: below, prefixItems: few(below, 1), uniqueItems: fc.boolean() }),
      fc.record({ if: inner, then: inner, else: inner }),
      fc.record({ oneOf: few(named, 2) }),
      fc.record({ anyOf: few(fc.record({ properties: keyed(below) }), 2) }),
      ...['anyOf', 'oneOf', 'allOf'].map((keyword) => fc.record({ [keyword]: few(inner, 1) })),
      fc.record({ not: inner }),
    ),
  };
});

const cases = fc.tuple(fc.oneof(schema, fc.record({ properties: keyed(schema) })), keyed(json)) as fc.Arbitrary<
  [object, object]
>;

it("gives any data back as it was, with the validator's verdict", { timeout: TIME_LIMIT }, async () => {
  const property = fc.asyncProperty(cases, async ([schema, data]) => {
    const { valid } = new Validator(structuredClone(schema), '2020-12').validate(data);
    const form = open(schema, data);
    expect(JSON.stringify(form.getFormData())).toBe(JSON.stringify(data));
    expect([(await form.submit()).isValid, form.errors.length === 0, form.getChanges()]).toEqual([valid, valid, []]);
  });
  await fc.assert(property, settings(400));
});

type Keys = (string | number)[];

const textsIn = (data: unknown, keys: Keys = []): Keys[] =>
  typeof data === 'object' && data
    ? Object.entries(data).flatMap(([key, value]) => textsIn(value, [...keys, Array.isArray(data) ? +key : key]))
    : typeof data === 'string'
      ? [keys]
      : [];

it('changes only the place that is edited', { timeout: TIME_LIMIT }, async () => {
  const property = fc.asyncProperty(cases, fc.nat(), async ([schema, data], pick) => {
    const form = open(schema, data);
    const places = textsIn(data).filter((keys) => /^text/.test(form.getFields()[joinPath(...keys)]?.type ?? ''));
    fc.pre(places.length > 0);
    const keys = places[pick % places.length]!;
    const expected = structuredClone(data);
    const holder = keys.slice(0, -1).reduce((at, key) => Reflect.get(at, key), expected);
    Reflect.set(holder, keys.at(-1)!, 'edited');

    form.setFieldValue(joinPath(...keys), 'edited');
    expect(JSON.stringify(form.getFormData())).toBe(JSON.stringify(expected));
    expect((await form.submit()).isValid).toBe(
      new Validator(structuredClone(schema), '2020-12').validate(expected).valid,
    );
    form.reset();
    expect(form.getFormData()).toEqual(data);
  });
  await fc.assert(property, settings(200));
});
