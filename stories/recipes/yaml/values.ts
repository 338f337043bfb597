import { Opaque } from './scalars';

export type Mapping = Record<string, unknown>;

export const isMapping = (value: unknown): value is Mapping =>
  typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype;

export function isSame(a: unknown, b: unknown): boolean {
  if (Array.isArray(a))
    return Array.isArray(b) && a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (isMapping(a) && isMapping(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]))
    );
  }
  if (a instanceof Opaque) return b instanceof Opaque && a.tag === b.tag && a.text === b.text;
  return a === b || Object.is(a, b);
}

/** What a merge key brings: the first source that has a key wins. */
export const merged = (sources: unknown): Mapping =>
  Object.fromEntries(
    [sources]
      .flat()
      .reverse()
      .flatMap((source) => Object.entries(source as Mapping)),
  );
