import fc from 'fast-check';
import { joinPath } from 'hookfields/core';
import { expect, it } from 'vitest';
import { parsePath } from '../../src/core/data/path';
import { settings, TIME_LIMIT } from './settings';

const awkward = fc.string({ unit: fc.constantFrom(...'.[]"\'\\01a \n') });
const text = fc.oneof(awkward, fc.string({ unit: 'binary' }));

it('gets any list of keys back from joinPath', { timeout: TIME_LIMIT }, () => {
  const key = fc.oneof(
    fc.nat(),
    text.filter((key) => key !== '__proto__'),
  );
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), (keys) => void expect(parsePath(joinPath(...keys))).toEqual(keys)),
    settings(2000),
  );
});

it('parses any string, or refuses it by name', { timeout: TIME_LIMIT }, () => {
  fc.assert(
    fc.property(text, (path) => {
      let keys;
      try {
        keys = parsePath(path);
      } catch (error) {
        return void expect((error as Error).message).toContain(`Invalid path "${path}": `);
      }
      expect(parsePath(joinPath(...keys))).toEqual(keys);
    }),
    settings(2000),
  );
});
