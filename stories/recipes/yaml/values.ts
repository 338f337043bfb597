import { isAlias, isMap, isScalar, isSeq, Pair, YAMLMap, YAMLSeq, type Node, type Scalar } from 'yaml';
import { Opaque, scalarFor, Spelled, valueOf } from './scalars';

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
  return a instanceof Date || a instanceof Uint8Array
    ? String(a.valueOf()) === String(Object(b).valueOf())
    : Object.is(a, b);
}

export const isMerge = ({ key }: Pair) => isScalar(key) && typeof key.value === 'symbol';

/** A key as the form names it: as it was written, so `yes` and `0644` are not turned into `true` and `420`. */
export function nameOf(key: unknown): string {
  const value = (key as Scalar | null)?.value;
  return value instanceof Spelled ? value.text : String(value ?? '');
}

/** What a merge key brings: the first source that has a key wins. */
export const merged = (sources: unknown): Mapping =>
  Object.fromEntries(
    [sources]
      .flat()
      .reverse()
      .flatMap((source) => Object.entries(source as Mapping)),
  );

export const MAX_DEPTH = 64;
export const TOO_DEEP = `This is nested over ${MAX_DEPTH} levels deep. Flatten it.`;

/** The data under a node. */
export function dataOf(top: unknown, refuse: (node: unknown, cause: string) => never): unknown {
  const anchors = new Map<string, Node>();
  const targets = new Map<Node, Node>();
  const read = (node: unknown, depth: number): unknown => {
    if (isAlias(node)) {
      const target =
        targets.get(node) ?? anchors.get(node.source) ?? refuse(node, `No anchor &${node.source} comes before this.`);
      targets.set(node, target);
      return read(target, depth);
    }
    const { anchor } = (node ?? {}) as Node;
    if (anchor && !targets.has(node as Node)) targets.set(node as Node, anchors.set(anchor, node as Node).get(anchor)!);
    if (isScalar(node)) return valueOf(node);
    if (!isSeq(node) && !isMap(node)) return null;
    if (depth >= MAX_DEPTH) refuse(node, TOO_DEEP);
    if (isSeq(node))
      return node.items.map((item) =>
        read(item instanceof Pair ? Object.assign(new YAMLMap(), { items: [item] }) : item, depth + 1),
      );
    const entries = new Map<string, unknown>();
    for (const pair of node.items) {
      if (pair.key && !isScalar(pair.key))
        refuse(pair.key, 'A key must be text. If this is a Jinja expression, put it in quotes.');
      const value = read(pair.value, depth + 1);
      if (!isMerge(pair)) entries.set(nameOf(pair.key), value);
      else if (![value].flat().every(isMapping)) refuse(pair.key, 'Only keys with values can be merged.');
      else for (const [key, item] of Object.entries(merged(value))) if (!entries.has(key)) entries.set(key, item);
    }
    return Object.fromEntries(entries);
  };
  return read(top, 0);
}

/** A new node for some data. */
export function nodeFor(value: unknown): Node {
  if (Array.isArray(value)) return Object.assign(new YAMLSeq(), { items: value.map(nodeFor) });
  if (!isMapping(value)) return scalarFor(value ?? null);
  return Object.assign(new YAMLMap(), {
    items: Object.entries(value).map(([key, item]) => new Pair(scalarFor(key), nodeFor(item))),
  });
}
