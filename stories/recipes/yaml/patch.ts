import { isAlias, isMap, isScalar, isSeq, Pair, type Node, type YAMLMap, type YAMLSeq } from 'yaml';
import { scalarFor, valueOf } from './scalars';
import { isMapping, isMerge, isSame, merged, nameOf, nodeFor, type Mapping } from './values';

/** How many keys two records share a value for. */
const likeness = (a: unknown, b: unknown) =>
  isMapping(a) && isMapping(b) ? Object.keys(a).filter((key) => isSame(a[key], b[key])).length : 0;

/** For each new item, the index of the old item that it continues, if there is one. So a comment follows its item. */
function match(before: unknown[], after: unknown[]): (number | undefined)[] {
  const free = new Set(before.keys());
  const found: (number | undefined)[] = after.map(() => undefined);
  const pass = (pick: (item: unknown, index: number) => number | undefined) =>
    after.forEach((item, index) => {
      found[index] ??= pick(item, index);
      free.delete(found[index]!);
    });
  pass((item, index) => (before.length === after.length && isSame(before[index], item) ? index : undefined));
  pass((item) => {
    for (const index of free) if (isSame(before[index], item)) return index;
  });
  pass(
    (item) =>
      [...free]
        .filter((index) => likeness(before[index], item))
        .sort((a, b) => likeness(before[b], item) - likeness(before[a], item))[0],
  );
  pass((_, index) => (free.has(index) ? index : undefined));
  return found;
}

/** Changes a document's nodes, in place and in document order, until they hold new data. */
export class Patcher {
  /** What each anchor now stands for. An alias that should hold something else is written out, so an edit never spreads. */
  private readonly anchors = new Map<string, unknown>();

  patch(node: unknown, before: unknown, after: unknown): Node {
    const result = this.reuse(node, before, after) ?? this.replace(node as Node | null, after);
    if (!isAlias(result) && result.anchor) this.anchors.set(result.anchor, after);
    return result;
  }

  private reuse(node: unknown, before: unknown, after: unknown): Node | undefined {
    if (isAlias(node))
      return this.anchors.has(node.source) && isSame(this.anchors.get(node.source), after) ? node : undefined;
    if (isSeq(node) && Array.isArray(after)) return this.patchList(node, before as unknown[], after);
    if (isMap(node) && isMapping(after)) return this.patchMapping(node, before as Mapping, after);
    if (!isScalar(node)) return;
    if (isSame(valueOf(node), after)) return node;
    if (typeof node.value === 'string' && typeof after === 'string' && !node.tag)
      return Object.assign(node, { value: after });
  }

  private replace(old: Node | null, after: unknown): Node {
    const { comment, commentBefore, spaceBefore } = old ?? {};
    return Object.assign(nodeFor(after), { comment, commentBefore, spaceBefore });
  }

  private patchList(node: YAMLSeq, before: unknown[], after: unknown[]): Node {
    const old = node.items;
    node.items = match(before, after).map((from, index) =>
      from === undefined ? nodeFor(after[index]) : this.patch(old[from], before[from], after[index]),
    );
    if (!old.length) node.flow = false;
    return node;
  }

  /** What the merge keys bring now, unless a source has gone or brings a key that the data no longer has. */
  private inherited(merges: Pair[], after: Mapping): Mapping | undefined {
    const sources = merges.flatMap(({ value }) => (isSeq(value) ? value.items : [value]));
    const values = sources.map((source) => (isAlias(source) ? this.anchors.get(source.source) : undefined));
    if (!values.every(isMapping)) return;
    const all = merged(values);
    return Object.keys(all).every((key) => Object.hasOwn(after, key)) ? all : undefined;
  }

  private patchMapping(node: YAMLMap, before: Mapping, after: Mapping): Node {
    const inherited = this.inherited(node.items.filter(isMerge), after);
    const own = new Map(node.items.filter((pair) => !isMerge(pair)).map((pair) => [nameOf(pair.key), pair]));
    const origins = new Map([...own].map(([key, pair]) => [pair, key]));
    const gone = [...own.keys()].filter((key) => !Object.hasOwn(after, key));
    const pairs = node.items.filter((pair) => (isMerge(pair) ? inherited : Object.hasOwn(after, nameOf(pair.key))));

    const added = new Map<Pair, string>();
    for (const [key, value] of Object.entries(after)) {
      if (own.has(key) || (inherited && Object.hasOwn(inherited, key) && isSame(inherited[key], value))) continue;
      const renamed = gone.findIndex((old) => isSame(before[old], value) || likeness(before[old], value));
      const pair = renamed < 0 ? new Pair(null, null) : own.get(gone.splice(renamed, 1)[0]!)!;
      pair.key = this.patch(pair.key ?? scalarFor(key), undefined, key);
      added.set(pair, key);
    }
    const isKept = (pair: Pair) => pairs.includes(pair) || added.has(pair);
    const items = [...new Set([...(added.size ? node.items.filter(isKept) : pairs), ...added.keys()])];
    if (!node.items.length) node.flow = false;
    node.items = inOrder(items, Object.keys(before), Object.keys(after));
    for (const pair of node.items) {
      const key = nameOf(pair.key);
      // Of a repeated key, only the last counts.
      if (origins.has(pair) || added.has(pair))
        pair.value = this.patch(pair.value, before[origins.get(pair) ?? key], after[key]);
    }
    return node;
  }
}

/** The pairs keep the file's order unless someone has moved a key. An object alone cannot say: it sorts numeric keys. */
function inOrder(pairs: Pair[], before: string[], after: string[]): Pair[] {
  const [was, is] = [new Set(before), new Map(after.map((key, index) => [key, index]))];
  if (
    isSame(
      before.filter((key) => is.has(key)),
      after.filter((key) => was.has(key)),
    )
  )
    return pairs;
  return pairs.toSorted((a, b) => (is.get(nameOf(a.key)) ?? -1) - (is.get(nameOf(b.key)) ?? -1));
}
