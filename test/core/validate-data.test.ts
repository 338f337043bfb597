import { validateData } from 'hookfields/core';
import { min, required, sameAs } from 'hookfields/validators';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

describe('validateData', () => {
  const schema = {
    name: { defaultValue: 'unused', validations: [required()] },
    login: { secret: {}, again: { validations: [sameAs('secret')] } },
    'limits["a.b"]': { deserializer: (ms: number) => ms / 1000, validations: [min(1)] },
  };
  const good = { name: 'a', login: { secret: 'x', again: 'x' }, limits: { 'a.b': 1000 } };

  it('accepts good data', async () => {
    expect(await validateData(schema, good)).toEqual({ isValid: true, errors: {} });
  });

  it('applies deserializers and rules, and fills in no default', async () => {
    expect(await validateData(schema, { login: { secret: 'x', again: 'y' }, limits: { 'a.b': 999 } })).toEqual({
      isValid: false,
      errors: {
        name: 'Enter a value.',
        'login.again': 'Enter the same as in secret.',
        'limits["a.b"]': 'Enter 1 or more.',
      },
    });
  });

  it('waits for asynchronous and whole-form rules, and translates', async () => {
    const slow = { a: { validations: [async () => ({ code: 'ERR_A', message: 'A' })] } };
    expect((await validateData(slow, {}, { messages: { ERR_A: 'Ä' } })).errors).toEqual({ a: 'Ä' });
    const validations = z.object({ name: z.literal('b', 'Not b') });
    expect((await validateData(schema, good, { validations })).errors).toEqual({ name: 'Not b' });
  });

  it('reports data that a deserializer cannot read, and data that is no object', async () => {
    const splitting = { a: { deserializer: (text: string) => text.split(',') } };
    expect((await validateData(splitting, { a: 1 })).errors.a).toMatch(/^This value could not be read/);
    expect((await validateData(schema, [])).errors).toEqual({ '': 'The data must be an object.' });
  });
});
