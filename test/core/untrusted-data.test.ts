import { rows, validateData, variant } from 'hookfields/core';
import { required } from 'hookfields/validators';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';

const times = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));
const nested = (depth: number): object => times(depth - 1, () => 0).reduce((inner) => ({ inner }), {});

it('refuses a list far over its max without judging its rows', async () => {
  const rule = vi.fn();
  const schema = { list: rows({ a: { validations: [rule] } }, { max: 10 }) };
  const { errors } = await validateData(schema, { list: times(50_000, () => ({})) });
  expect([Object.keys(errors), rule.mock.calls.length < 100]).toEqual([['list'], true]);
});

it('takes 64 levels and refuses more, unless the limit is raised', async () => {
  const verdict = async (depth: number, limits = {}) =>
    (await validateData({ a: {} }, nested(depth), { limits })).errors;
  expect(await verdict(64)).toEqual({});
  expect(await verdict(10_000)).toEqual({ '': 'The data is more than 64 levels deep. Flatten it.' });
  expect(await verdict(65, { depth: 65 })).toEqual({});
});

it('refuses too many values before any rule runs, and counts the blank fields of empty rows', async () => {
  const rule = vi.fn();
  const field = { validations: [rule] };
  const schema = { list: rows({ a: field, b: field, c: field }) };
  for (const length of [101, 50]) {
    const { errors } = await validateData(schema, { list: times(length, () => ({})) }, { limits: { values: 100 } });
    expect(errors).toEqual({ '': 'The data has more than 100 values. Send less at once.' });
  }
  expect(rule).not.toHaveBeenCalled();
});

it('lists a limited number of errors', async () => {
  const schema = { list: rows({ a: { validations: [required()] } }) };
  const { isValid, errors } = await validateData(schema, { list: times(9, () => ({})) }, { limits: { errors: 2 } });
  expect([isValid, Object.keys(errors)]).toEqual([false, ['list[0].a', 'list[1].a']]);
});

it('gives one message for a field with 40,000 issues', async () => {
  const validations = z.object({ tags: z.array(z.string('Not text')) });
  const { errors } = await validateData({ tags: {} }, { tags: times(40_000, (index) => index) }, { validations });
  expect(errors).toEqual({ tags: 'Not text' });
});

it.each([
  ['a variant whose key is no text', { a: variant('kind', { basic: {} }) }, { a: { kind: ['basic'] } }, {}],
  ["data that the form's deserializer cannot read", { a: {} }, { a: 5 }, { deserializer: ({ a }) => a.trim() }],
  [
    'a key that a strict schema does not know',
    { a: {} },
    { a: 'a', b: 1 },
    { validations: z.strictObject({ a: z.string() }) },
  ],
])('refuses %s', async (_, schema, data, options) => {
  expect((await validateData(schema, data, options)).isValid).toBe(false);
});

it('takes any falsy `issues` for a pass, as Standard Schema says', async () => {
  const validations = { '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value, issues: null }) } };
  expect((await validateData({ a: { validations: [validations] } }, { a: 'a' }, { validations })).isValid).toBe(true);
});
