import { INTERNAL } from './link';

/**
 * A proxy handler for a public object, some of whose members are worked out from what is behind it when they are read.
 * The object has those keys, with the value `undefined`. Getters on a prototype would be lost when it is spread.
 */
export function lazyMembers<Behind>(getters: Record<string, (behind: Behind) => unknown>): ProxyHandler<object> {
  const byKey = new Map<PropertyKey, (behind: Behind) => unknown>(Object.entries(getters));
  return {
    get(object: Record<PropertyKey, unknown>, key) {
      const value = object[key];
      return value === undefined ? byKey.get(key)?.(object[INTERNAL] as Behind) : value;
    },
  };
}
