import type { Tree } from './tree';

/** Every key of a field's config. */
export const CONFIG_KEYS = [
  'label',
  'labelAppend',
  'helpText',
  'type',
  'defaultValue',
  'emptyValue',
  'formatters',
  'serializer',
  'deserializer',
  'validations',
  'validation',
  'fieldsToValidateOnChange',
  'valueChangeDebounceTime',
  'validateOn',
  'keepUnmounted',
  'componentProps',
  'showIf',
] as const;

const warned = /* @__PURE__ */ new WeakMap<Tree, Set<string>>();

/** Warns once a form. Callers check `NODE_ENV` themselves, so that a production build drops their text too. */
export function warn(tree: Tree, message: string): void {
  const seen = warned.get(tree) ?? new Set();
  if (!seen.has(message)) console.warn(`hookfields: ${message}`);
  warned.set(tree, seen.add(message));
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length]!;
}

export function warnOfUnknownKeys(tree: Tree, path: string, config: object): void {
  const known: readonly string[] = CONFIG_KEYS;
  for (const key of Object.keys(config).filter((key) => !known.includes(key))) {
    const nearest = known.reduce((a, b) => (editDistance(key, b) < editDistance(key, a) ? b : a));
    warn(tree, `The config of "${path}" has an unknown key "${key}". Did you mean "${nearest}"?`);
  }
}
