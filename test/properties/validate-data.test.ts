import fc from 'fast-check';
import { FIELD_TYPES, group, map, rows, section, validateData, variant } from 'hookfields/core';
import { eachItem, email, maxLength, required, uniqueInRows, uniqueItems } from 'hookfields/validators';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { junk, plain } from './junk';
import { settings, TIME_LIMIT } from './settings';

const key = fc.constantFrom('a', 'name', 'kind', '0', 'constructor', 'length');
const dataKey = fc.oneof(key, fc.constantFrom('__proto__', '', 'a.b', '[', '999999999'));
const rule = fc.constantFrom(required(), email(), maxLength(2), uniqueItems(), uniqueInRows(), eachItem(email()));
const validations = fc.array(fc.oneof(rule, fc.constant(z.string().optional())), { maxLength: 2 });
const field = fc.record({ type: fc.constantFrom(...Object.values(FIELD_TYPES)), validations }, plain);

const { entries } = fc.letrec((tie) => ({
  entries: fc.dictionary(key, tie('entry'), { minKeys: 1, maxKeys: 3, ...plain }),
  entry: fc.oneof(
    { maxDepth: 3 },
    field,
    tie('entries').map((entries) => group(entries)),
    tie('entries').map((entries) => section(entries)),
    fc.tuple(tie('entry'), validations).map(([entry, validations]) => rows(entry, { max: 2, validations })),
    tie('entry').map((entry) => map(entry)),
    fc.tuple(tie('entries'), tie('entries')).map(([a, name]) => variant('type', { a, name })),
  ),
}));

/** It goes through its text, as a request's body does, so that `__proto__` is an own key. */
const json = fc
  .letrec((tie) => ({
    object: fc.dictionary(fc.oneof(dataKey, fc.constant('type')), tie('value'), { maxKeys: 4 }),
    value: fc.oneof(
      { maxDepth: 4 },
      junk,
      key,
      fc.jsonValue(),
      tie('object'),
      fc.array(tie('value'), { maxLength: 3 }),
    ),
  }))
  .object.map((data) => JSON.stringify(data));

it('gives a verdict on any JSON by any schema, and changes nothing', { timeout: TIME_LIMIT }, async () => {
  const logged = vi.spyOn(console, 'error');
  const verdicts = new Set<boolean>();
  await fc.assert(
    fc.asyncProperty(entries, json, async (schema, text) => {
      const data = JSON.parse(text);
      const { isValid, errors } = await validateData(schema, data);
      verdicts.add(isValid);
      expect(isValid).toBe(Object.keys(errors).length === 0);
      // That message stands for an exception, which none of these schemas has a reason for.
      for (const message of Object.values(errors)) expect(message).toMatch(/^(?!This value could not be read)\S/);
      expect(JSON.stringify(data)).toBe(text);
    }),
    settings(1000),
  );
  expect([verdicts.size, Object.keys(Object.prototype), logged.mock.calls]).toEqual([2, [], []]);
});
