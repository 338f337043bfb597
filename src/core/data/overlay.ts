import { setOwn, type PlainObject } from './plain-data';

const MAX_CHANGES = 32;
const layers = /* @__PURE__ */ new WeakMap<object, [base: PlainObject, changes: Map<string, unknown>]>();

/**
 * `{ ...object, ...changes }` in constant time, for an object with very many keys. Reading a key copies nothing.
 * Any other use of the result, such as listing its keys, makes the copy first.
 */
export function overlay(object: PlainObject, latest: [string, unknown][]): PlainObject {
  const [base, earlier] = layers.get(object) ?? [object, []];
  const changes = new Map([...earlier, ...latest]);
  const copy = {};
  let isCopied = false;
  const fill = () => {
    if (!isCopied) for (const [key, value] of [...Object.entries(base), ...changes]) setOwn(copy, key, value);
    isCopied = true;
    return copy;
  };
  if (changes.size > MAX_CHANGES) return fill();
  const get = (_: object, key: string) =>
    isCopied ? (copy as PlainObject)[key] : changes.has(key) ? changes.get(key) : base[key];
  const traps = new Proxy(
    {},
    { get: (_, trap: 'has') => (trap === ('get' as string) ? get : (fill(), Reflect[trap])) },
  );
  const result = new Proxy(copy, traps);
  layers.set(result, [base, changes]);
  return result;
}
