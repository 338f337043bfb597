/**
 * A proxy handler for an object some of whose members are worked out when they are read. Getters on a prototype would be
 * lost when the object is spread, and defining own getters is the slowest step in mounting or validating a field.
 * The object has those keys, with the value `undefined`.
 */
export const lazyMembers = <T extends object>(getters: Record<string, (object: T) => unknown>): ProxyHandler<T> => {
  const byKey = new Map<string | symbol, (object: T) => unknown>(Object.entries(getters));
  return {
    get(object, key) {
      const value = object[key as keyof T];
      return value === undefined ? byKey.get(key)?.(object) : value;
    },
  };
};
