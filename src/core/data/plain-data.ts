export type PlainObject = Record<string, unknown>;

/** An object with keys of its own choosing: a literal, or an instance of a class. Arrays, Dates and Files are not. */
export const isRecord = (value: unknown): value is PlainObject =>
  Object.prototype.toString.call(value) === '[object Object]';

/** An object literal or parsed JSON, from any realm. Class instances and React elements are not. */
export function isPlainObject(value: unknown): value is PlainObject {
  if (typeof value !== 'object' || !value || typeof (value as PlainObject).$$typeof === 'symbol') return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const isBlankText = (value: unknown): value is string => typeof value === 'string' && !value.trim();

export const isPromise = <T>(value: T | PromiseLike<T>): value is PromiseLike<T> =>
  typeof (value as PromiseLike<T> | undefined)?.then === 'function';

/** Applies `next` now if it can, so that synchronous work stays synchronous. */
export const andThen = <T, U>(value: T | PromiseLike<T>, next: (value: T) => U): U | Promise<Awaited<U>> =>
  isPromise(value) ? (Promise.resolve(value).then(next) as Promise<Awaited<U>>) : next(value);

/** Reads an own key, or a getter of a class. So `constructor` and its like are ordinary keys. */
export function getOwn(data: unknown, key: string): unknown {
  if (typeof data !== 'object' || !data) return;
  if (Object.hasOwn(data, key)) return (data as PlainObject)[key];
  const inherited = key === '__proto__' ? undefined : (data as PlainObject)[key];
  return typeof inherited === 'function' ? undefined : inherited;
}

/** Writes an own key. Plain assignment to `__proto__` would change the prototype instead. */
export function setOwn(data: object, key: string, value: unknown): void {
  if (key !== '__proto__') (data as PlainObject)[key] = value;
  else Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A class instance as an object literal, with what its getters give. Anything else is returned as it is. */
export function toPlain<T>(value: T): T {
  if (!isRecord(value) || isPlainObject(value)) return value;
  const plain: PlainObject = { ...(value as PlainObject) };
  for (let at = Object.getPrototypeOf(value); Object.getPrototypeOf(at); at = Object.getPrototypeOf(at)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(at))) if (get) plain[key] = value[key];
  }
  return plain as T;
}

export const toArray = <T>(value: T | readonly T[] | undefined): readonly T[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value as T];

/** The entries of some props that pass `test`. */
export function pick(props: object, test: (key: string, value: unknown) => boolean): PlainObject {
  const picked: PlainObject = {};
  for (const key in props) if (test(key, (props as PlainObject)[key])) picked[key] = (props as PlainObject)[key];
  return picked;
}
