import { isPlainObject, type PlainObject } from './plain-data';

/** Dates and Moments compare by their instant, and a class with an `equals`, such as Temporal's, by that. */
function isSameInstance(a: object, b: object): boolean {
  try {
    const { equals } = a as { equals?: unknown };
    if (typeof equals === 'function') return equals.call(a, b) === true;
    const instant: unknown = a.valueOf();
    return typeof instant === 'number' && Object.is(instant, b.valueOf());
  } catch {
    // Its `valueOf` refuses to be compared.
    return false;
  }
}

function compare(a: unknown, b: unknown, ignoresFunctions: boolean, ancestors: unknown[]): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function') return ignoresFunctions && typeof b === 'function';
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (ancestors.includes(a)) return true;
  const isSame = (x: unknown, y: unknown) => compare(x, y, ignoresFunctions, inner);
  const inner = [...ancestors, a];
  if (Array.isArray(a) ? Array.isArray(b) && a.length === b.length : isPlainObject(a) && isPlainObject(b)) {
    const keys = Object.keys(a);
    return (
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && isSame((a as PlainObject)[key], (b as PlainObject)[key]))
    );
  }
  if (a.constructor !== b.constructor) return false;
  return a instanceof Set || a instanceof Map ? isSame([...a], [...(b as Set<unknown>)]) : isSameInstance(a, b);
}

/** Deep equality for form values. Other class instances compare by identity: two Files have no keys to tell them apart. */
export const isEqual = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (typeof a === 'object' && compare(a, b, false, []));

/** Like `isEqual`, but any function is like any other. It is for props, in which an inline one is new on each render. */
export const isAlike = (a: unknown, b: unknown): boolean => a === b || compare(a, b, true, []);
