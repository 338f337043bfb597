import { isAlias, isMap, isScalar, isSeq, type CST, type Pair, type ParsedNode, type Scalar } from 'yaml';
import { FileError, MAX_DEPTH, TOO_DEEP } from './errors';
import { fromPlain, Opaque } from './scalars';
import { isMapping, merged } from './values';

/** A value, and where it stands in the text. Its anchor and tag come before `start`. */
export interface Node {
  value: unknown;
  start: number;
  end: number;
  anchor?: string;
  /** The anchor that it repeats. */
  alias?: string;
  /** How a scalar is written. */
  style?: Scalar.Type;
  /** Of a list or a mapping. */
  entries?: Entry[];
  /** It is written in brackets, and not by indenting. */
  isFlow?: boolean;
}

/** An item of a list, or a key with its value. */
export interface Entry {
  start: number;
  key?: Node;
  /** The key as it is written, so that `yes` and `0644` do not become `true` and `420`. */
  name?: string;
  isMerge?: boolean;
  /** Just after the dash or the colon. A key may have no colon, as in `{a, b}`. */
  valueStart?: number;
  /** Just after the value's anchor and tag. */
  propsEnd: number;
  node: Node;
}

/** How many values all the aliases of a file may stand for. */
const MAX_REPEATED = 200_000;

const endOf = ({ offset, source }: CST.SourceToken) => offset + source.length;

const marksIn = (tokens: CST.SourceToken[] = []) =>
  tokens.filter(({ type }) => !['space', 'newline', 'comment', 'comma'].includes(type));

/** Reads a document's nodes into values that know their place. `resolve` says what text with no quotes means. */
export class TreeReader {
  /** An anchor has no node until its value ends. */
  private readonly anchors = new Map<string, Node | undefined>();
  private firstAlias?: number;
  private repeated = 0;

  constructor(
    private readonly text: string,
    private readonly resolve: (plain: string) => unknown,
  ) {}

  read(source: ParsedNode, depth = 0): Node {
    const [start, end] = source.range;
    if (isAlias(source)) return { start, end, alias: source.source, value: this.follow(source.source, start, depth) };
    const { anchor } = source;
    if (anchor) this.anchors.set(anchor, undefined);
    const node: Node = { start, end, anchor, value: null };
    if (isScalar(source)) {
      node.style = source.type;
      node.value = this.scalarValue(source);
    } else {
      if (depth >= MAX_DEPTH) this.refuse(TOO_DEEP, start);
      node.isFlow = source.flow;
      node.entries = this.entriesOf(source, depth + 1);
      node.value = isSeq(source) ? node.entries.map((entry) => entry.node.value) : this.mappingOf(node.entries);
      // The parser counts the comments after a block as part of it.
      if (!source.flow) node.end = node.entries.at(-1)!.node.end;
      // And it leaves out the question mark of [? a].
      node.start = Math.min(start, node.entries[0]?.start ?? start);
    }
    if (anchor) this.anchors.set(anchor, node);
    return node;
  }

  private refuse(cause: string, offset: number): never {
    throw new FileError(cause, this.text, offset);
  }

  private scalarValue({ source, type, tag }: Scalar.Parsed): unknown {
    const name = tag?.replace('tag:yaml.org,2002:', '!!');
    if (!name) return type === 'PLAIN' ? this.resolve(source) : source;
    if (name === '!!str') return source;
    return /^!(!int|!float|!bool|!null)?$/.test(name) ? fromPlain(source) : new Opaque(source, name);
  }

  /** A copy of an anchor's value. */
  private follow(anchor: string, offset: number, depth: number): unknown {
    if (!this.anchors.has(anchor)) this.refuse(`No anchor &${anchor} comes before this.`, offset);
    const firstAlias = (this.firstAlias ??= offset);
    const copy = (value: unknown, level: number): unknown => {
      if (++this.repeated > MAX_REPEATED)
        this.refuse('The aliases from here on expand to too much. Use fewer.', firstAlias);
      if (!Array.isArray(value) && !isMapping(value)) return value;
      if (level >= MAX_DEPTH) this.refuse(TOO_DEEP, offset);
      if (Array.isArray(value)) return value.map((item) => copy(item, level + 1));
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item, level + 1)]));
    };
    return copy((this.anchors.get(anchor) ?? this.refuse(TOO_DEEP, offset)).value, depth);
  }

  private entriesOf(source: ParsedNode, depth: number): Entry[] {
    if (isMap(source)) return source.items.map((pair) => this.pairEntry(pair, depth));
    const { items, flow } = source as Extract<ParsedNode, { items: ParsedNode[] }>;
    const tokens = (source.srcToken as CST.BlockSequence).items.filter(
      ({ start, key, value }) => key || value || marksIn(start).length,
    );
    return items.map((item, index) => {
      const marks = marksIn(tokens[index]!.start);
      const start = marks[0]?.offset ?? item.range[0];
      const valueStart = flow ? start : start + 1;
      return { start, valueStart, ...this.valuePart(item, marks.length ? endOf(marks.at(-1)!) : start, depth) };
    });
  }

  private pairEntry({ key: source, value, srcToken }: Pair<ParsedNode, ParsedNode | null>, depth: number): Entry {
    const key = this.read(source, depth);
    if (typeof key.value === 'object' && key.value && !isScalar(source))
      this.refuse('A key must be text. If this is a Jinja expression, put it in quotes.', key.start);
    if (key.start === key.end) this.refuse('This colon has no key. Add one, or remove it.', key.start);
    const name = isScalar(source) ? source.source : String(key.value);
    const marks = marksIn(srcToken!.sep);
    return {
      start: marksIn(srcToken!.start)[0]?.offset ?? key.start,
      key,
      name,
      isMerge: name === '<<' && key.style === 'PLAIN',
      valueStart: marks[0] && endOf(marks[0]),
      ...this.valuePart(value, marks.length ? endOf(marks.at(-1)!) : key.end, depth),
    };
  }

  private valuePart(source: ParsedNode | null, propsEnd: number, depth: number): Pick<Entry, 'propsEnd' | 'node'> {
    const node = source ? this.read(source, depth) : { value: null, start: 0, end: 0 };
    if (!node.entries && node.start === node.end) node.start = node.end = propsEnd;
    return { propsEnd, node };
  }

  private mappingOf(entries: Entry[]): unknown {
    const own = new Set(entries.map(({ name, isMerge }) => !isMerge && name));
    return Object.fromEntries(
      entries.flatMap(({ name, isMerge, node, start }) => {
        if (!isMerge) return [[name, node.value]];
        if (![node.value].flat().every(isMapping)) this.refuse('Only keys with values can be merged.', start);
        return Object.entries(merged(node.value)).filter(([key]) => !own.has(key));
      }),
    );
  }
}
