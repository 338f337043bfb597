import { appendKey } from './path';
import { isPlainObject, setOwn, type PlainObject } from './plain-data';

const MAX_DEPTH = 1000;

/** Names a place, for an error. A path is worked out only if there is one. */
interface Place {
  readonly path: string;
}

function cloneObject(value: object, place: Place | undefined): unknown {
  const ancestors: unknown[] = [];
  const keys: (string | number)[] = [];
  const copy = (source: unknown): unknown => {
    const isArray = Array.isArray(source);
    if (!isArray && !isPlainObject(source)) return source;
    if (ancestors.includes(source)) {
      const path = keys.reduce<string>(appendKey, place?.path ?? '');
      throw new Error(`The data is cyclic: "${path}" contains itself. Remove that link.`);
    }
    if (ancestors.push(source) > MAX_DEPTH) {
      throw new Error(`The data under "${place?.path || keys[0]}" is over ${MAX_DEPTH} levels deep. Flatten it.`);
    }
    const target = isArray ? source.slice() : { ...source };
    Object.keys(source).forEach((key) => {
      const item = (source as PlainObject)[key];
      if (typeof item !== 'object') return;
      keys.push(isArray ? Number(key) : key);
      setOwn(target, key, copy(item));
      keys.pop();
    });
    ancestors.pop();
    return target;
  };
  return copy(value);
}

/** Copies arrays and plain objects deeply. Dates, Files and other class instances pass through whole. */
export const clone = <T>(value: T, place?: Place): T =>
  typeof value === 'object' && value ? (cloneObject(value, place) as T) : value;
