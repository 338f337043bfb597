import { BlockLayout, entryEnd, joinFlow, lastLineEnd, type Piece } from './layout';
import { likeness, match } from './match';
import { afterMark, blockEnd, inline, newEntry, printed, quoted, type Style } from './print';
import type { Source } from './source';
import type { Entry, Node } from './tree';
import { isMapping, isSame, merged, type Mapping } from './values';

const isTextBlock = ({ style }: Node) => style === 'BLOCK_LITERAL' || style === 'BLOCK_FOLDED';

const hasAnchor = ({ anchor, entries }: Node): boolean => !!anchor || !!entries?.some(({ node }) => hasAnchor(node));

/**
 * Makes the text for new data out of a file's own text, in document order. It copies everything, and prints only a
 * value or an entry that has no text yet.
 */
export class Splicer {
  /** What each anchor now stands for. An alias that should hold something else is written out, so an edit never spreads. */
  private readonly anchors = new Map<string, unknown>();

  constructor(
    private readonly source: Source,
    private readonly style: Style,
  ) {}

  /** The text from `start` to `end`, in which `node` stands, with `value` in its place. It is of the node's own kind. */
  collection(node: Node, value: unknown, [start, propsEnd, end]: [number, number, number]): string {
    const { source } = this;
    const pieces = Array.isArray(value) ? this.items(node, value) : this.pairs(node, value as Mapping);
    if (node.isFlow) {
      // A list's item may be one pair with no braces: [a: 1].
      const isBare = node.start === node.entries![0]?.start;
      const [from, to] = isBare ? [node.start, node.end] : [node.start + 1, node.end - 1];
      const inner = joinFlow(source, node, [from, to], pieces);
      return source.copy(start, from) + (isBare && pieces.length !== 1 ? `{${inner}}` : inner) + source.copy(to, end);
    }
    const layout = new BlockLayout(source, node, propsEnd);
    const rest = layout.join(pieces) + source.copy(layout.end, end);
    if (pieces.length || !start) return source.copy(start, layout.start) + rest;
    const lineRest = layout.isCompact ? source.lineEnd : source.copy(propsEnd, layout.start);
    return `${source.copy(start, propsEnd)} ${inline(value)}${lineRest}${rest}`;
  }

  private items(holder: Node, after: unknown[]): Piece[] {
    const entries = holder.entries!;
    const origins = match(holder.value as unknown[], after);
    return after.map((value, index) => {
      const origin = origins[index];
      if (origin !== undefined) return { origin, text: this.entry(holder, entries[origin]!, undefined, value) };
      // A duplicate is made from the text of the row above it.
      const above = entries[origins[index - 1]!];
      const isCopy = above && likeness(above.node.value, value) > Object.keys(Object(value)).length / 2;
      const canCopy = isCopy && !hasAnchor(above.node);
      return { text: canCopy ? this.entry(holder, above, undefined, value) : this.added(holder, undefined, value) };
    });
  }

  private pairs(holder: Node, after: Mapping): Piece[] {
    const entries = holder.entries!;
    const names = newNames(holder, after);
    const lastWithName = new Map(entries.map((entry) => [entry.name, entry]));
    const pieces: Piece[] = [];
    let inherited: Mapping = {};
    for (const origin of orderOf(holder, after, names)) {
      const entry = entries[origin]!;
      if (entry.isMerge) {
        const sources = this.current(entry.node);
        const isUsable = [sources].flat().every(isMapping);
        // A merge that brings a key too many gives way to the keys that are wanted.
        if (!isUsable || Object.keys(merged(sources)).some((key) => !Object.hasOwn(after, key))) continue;
        inherited = { ...inherited, ...merged(sources) };
        pieces.push({ origin, text: this.entry(holder, entry, entry.name, sources) });
      } else if (names.has(entry.name!)) {
        const name = names.get(entry.name!)!;
        // Of a repeated key, only the last counts.
        const value = lastWithName.get(entry.name) === entry ? after[name] : entry.node.value;
        pieces.push({ origin, text: this.entry(holder, entry, name, value) });
      }
    }
    const written = new Set(names.values());
    for (const [name, value] of Object.entries(after)) {
      const isInherited = Object.hasOwn(inherited, name) && isSame(inherited[name], value);
      if (!written.has(name) && !isInherited) pieces.push({ text: this.added(holder, name, value) });
    }
    return pieces;
  }

  /** What a merge key's sources stand for, now that their anchors may have changed. */
  private current({ alias, value, entries }: Node): unknown {
    if (alias) return this.anchors.get(alias);
    return Array.isArray(value) ? entries!.map(({ node }) => this.current(node)) : value;
  }

  private added(holder: Node, name: string | undefined, value: unknown): string {
    const { source, style } = this;
    if (!holder.isFlow) return source.fresh(newEntry(name, value, source.column(holder.entries![0]!.start), style));
    const quotes = style.isJson ? 'QUOTE_DOUBLE' : undefined;
    return `${name === undefined ? '' : `${inline(name, quotes)}: `}${inline(value, quotes)}`;
  }

  private entry(holder: Node, entry: Entry, name: string | undefined, value: unknown): string {
    const { source } = this;
    const { start, key, node, valueStart } = entry;
    const end = holder.isFlow ? node.end : entryEnd(source, entry);
    const keepsKey = !key || (name === entry.name && this.holds(key, key.value));
    if (key?.anchor) this.anchors.set(key.anchor, keepsKey ? key.value : name);
    if (valueStart === undefined)
      return keepsKey && value === null ? source.copy(start, end) : this.added(holder, name, value);
    const mark = keepsKey
      ? source.copy(start, valueStart)
      : source.copy(start, key.start) + quoted(name!, key.style, !!holder.isFlow) + source.copy(key.end, valueStart);

    let text: string;
    if (this.canEdit(holder, node, value)) text = this.collection(node, value, [valueStart, entry.propsEnd, end]);
    else if (!this.holds(node, value)) text = this.replaced(holder, entry, value, end);
    else text = source.copy(valueStart, end) + (isTextBlock(node) ? blockEnd(...this.blockOf(entry)) : '');
    if (node.anchor) this.anchors.set(node.anchor, value);
    return mark + text;
  }

  private holds({ alias, value: own }: Node, value: unknown): boolean {
    return alias ? this.anchors.has(alias) && isSame(this.anchors.get(alias), value) : isSame(own, value);
  }

  /** Whether a list or a mapping can take the new entries. Outside brackets, `[]` and `{}` give way to indented lines. */
  private canEdit(holder: Node, node: Node, value: unknown): boolean {
    if (!node.entries || !(Array.isArray(node.value) ? Array.isArray(value) : isMapping(value))) return false;
    return !!(node.entries.length || holder.isFlow) || this.source.copy(node.start, node.end).includes('#');
  }

  /** The indent of a block of text, and whether the blank lines after it are part of it. */
  private blockOf({ start, node }: Entry): [indent: number, keepsBlankLines: boolean] {
    const { source } = this;
    const header = /^\S+/.exec(source.copy(node.start, node.start + 3))![0];
    const given = /\d/.exec(header);
    const found = /^ +(?=[^ \r\n])/m.exec(source.copy(source.nextLine(node.start), node.end));
    const indent = given || !found ? source.column(start) + Number(given?.[0] ?? 1) : found[0].length;
    return [indent, header.includes('+')];
  }

  /** Another value after an entry's key or dash. The anchor and the comment on its line stay. */
  private replaced(holder: Node, entry: Entry, value: unknown, end: number): string {
    const { source, style } = this;
    const { node, start, valueStart = 0 } = entry;
    const isItem = !entry.key;
    const isBlock = isTextBlock(node) || (!!node.entries && !node.isFlow);
    const column = holder.isFlow ? 0 : source.column(start);
    const step = isTextBlock(node) ? Math.min(9, this.blockOf(entry)[0] - column) : undefined;
    const quotes = style.isJson ? 'QUOTE_DOUBLE' : typeof value === 'string' ? node.style : undefined;
    const next = holder.isFlow
      ? { head: inline(value, quotes), body: '' }
      : printed(value, { column, isItem, quotes, step }, style);
    if (typeof value === 'boolean' && /^(True|False)$/.test(source.copy(node.start, node.end)))
      next.head = value ? 'True' : 'False';

    const lead = source.copy(valueStart, node.start);
    const isSimple = /^[ \t]*(&\S+[ \t]*)?$/.test(lead);
    if (holder.isFlow || (!isBlock && !next.body && (isSimple || node.start < node.end))) {
      const kept = lead.replace(/#[^\r\n]*|&\S+|!\S*[ \t]*/g, (found) => (found.startsWith('!') ? '' : found));
      const isTight = /\s$/.test(kept) || (!kept && ((holder.isFlow && isItem) || style.isJson));
      const isBeforeComment = source.text[node.end] === '#' && !/['"]$/.test(next.head);
      return `${kept}${isTight ? '' : ' '}${next.head}${isBeforeComment ? ' ' : ''}${source.copy(node.end, end)}`;
    }
    const lineEnd = lastLineEnd(source, entry);
    const trail = isTextBlock(node)
      ? source.copy(node.start, source.nextLine(node.start))
      : isBlock
        ? ''
        : source.copy(node.end, lineEnd);
    const comment = [lead, trail]
      .flatMap((text) => text.match(/[ \t]*#[^\r\n]*/g) ?? [])
      .join('')
      .replace(/^#/, ' #');
    return source.fresh(afterMark(next, isItem, node.anchor, comment)) + source.copy(lineEnd, end);
  }
}

/** What each key of a mapping is now called. One that is gone has no name, and one that was renamed has another. */
function newNames({ entries, value }: Node, after: Mapping): Map<string, string> {
  const before = value as Mapping;
  const own = [...new Set(entries!.filter(({ isMerge }) => !isMerge).map(({ name }) => name!))];
  const places = new Map(own.map((name, index) => [name, index]));
  const wanted = Object.keys(after).filter((name) => places.has(name) || !Object.hasOwn(before, name));
  const origins = match(
    own.map((name) => before[name]),
    wanted.map((name) => after[name]),
    wanted.map((name) => places.get(name)),
  );
  return new Map(wanted.flatMap((name, index) => (origins[index] === undefined ? [] : [[own[origins[index]]!, name]])));
}

/** A mapping's entries keep the file's order unless someone has moved a key. An object alone cannot say: it sorts numeric keys. */
function orderOf({ entries, value }: Node, after: Mapping, names: Map<string, string>): number[] {
  const staying = (data: unknown) => Object.keys(data as Mapping).filter((name) => names.get(name) === name);
  const order = [...entries!.keys()];
  if (isSame(staying(value), staying(after))) return order;
  const places = new Map(Object.keys(after).map((name, index) => [name, index]));
  const placeOf = (origin: number) => places.get(names.get(entries![origin]!.name!)!) ?? -1;
  return order.sort((a, b) => placeOf(a) - placeOf(b));
}
