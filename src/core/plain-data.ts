import { appendKey } from './path';

export type PlainObject = Record<string, unknown>;

const MAX_DEPTH = 1000;

/** An object literal or parsed JSON, from any realm. Class instances and React elements are not. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || !value || '$$typeof' in value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const isBlankText = (value: unknown): value is string => typeof value === 'string' && !value.trim();

export const isPromise = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function';

/** Reads an own key, so that `constructor` and its like are ordinary keys. */
export const getOwn = (data: unknown, key: string): unknown =>
  typeof data === 'object' && data && Object.hasOwn(data, key) ? (data as PlainObject)[key] : undefined;

/** Writes an own key. Plain assignment to `__proto__` would change the prototype instead. */
export function setOwn(data: object, key: string, value: unknown): void {
  if (key !== '__proto__') (data as PlainObject)[key] = value;
  else Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Copies arrays and plain objects deeply. Dates, Files and other class instances pass through whole. */
export function clone<T>(value: T, path = ''): T {
  if (typeof value !== 'object') return value;
  const ancestors: unknown[] = [];
  const keys: (string | number)[] = [];
  const copy = (source: unknown): unknown => {
    const isArray = Array.isArray(source);
    if (!isArray && !isPlainObject(source)) return source;
    if (ancestors.includes(source)) {
      throw new Error(
        `The data is cyclic: "${keys.reduce<string>(appendKey, path)}" contains itself. Remove that link.`,
      );
    }
    if (ancestors.push(source) > MAX_DEPTH) {
      throw new Error(`The data under "${path || keys[0]}" is over ${MAX_DEPTH} levels deep. Flatten it.`);
    }
    const target = isArray ? source.slice() : { ...source };
    for (const key of Object.keys(source)) {
      const item = (source as PlainObject)[key];
      if (typeof item !== 'object') continue;
      keys.push(isArray ? Number(key) : key);
      setOwn(target, key, copy(item));
      keys.pop();
    }
    ancestors.pop();
    return target;
  };
  return copy(value) as T;
}

/**
 * Deep equality for form values. Dates and Moments compare by their instant, and other class instances by identity:
 * two Files have no keys to tell them apart. Functions compare by source, since an inline one is new on each render.
 */
export function isEqual(a: unknown, b: unknown, ancestors?: unknown[]): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function') return typeof b === 'function' && String(a) === String(b);
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (ancestors?.includes(a)) return true;
  if (Array.isArray(a) ? Array.isArray(b) && a.length === b.length : isPlainObject(a) && isPlainObject(b)) {
    const keys = Object.keys(a);
    const inner = [...(ancestors ?? []), a];
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && isEqual(getOwn(a, key), getOwn(b, key), inner))
    );
  }
  if (a.constructor !== b.constructor) return false;
  if (a instanceof Set || a instanceof Map) return isEqual([...a], [...(b as Set<unknown>)], [...(ancestors ?? []), a]);
  const instant: unknown = a.valueOf?.();
  return typeof instant === 'number' && Object.is(instant, b.valueOf());
}

export const toArray = <T>(value: T | readonly T[] | undefined): readonly T[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value as T];

/** The entries of some props that pass `test`. */
export function pick(props: object, test: (key: string, value: unknown) => boolean): PlainObject {
  const picked: PlainObject = {};
  for (const key in props) if (test(key, (props as PlainObject)[key])) picked[key] = (props as PlainObject)[key];
  return picked;
}
