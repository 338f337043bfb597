import type { Source } from './source';
import type { Entry, Node } from './tree';

/** One entry of a list or a mapping after an edit: its text, and which of the old entries it is, unless it is new. */
export interface Piece {
  text: string;
  origin?: number;
}

const hasComment = (gap: string) => gap.includes('#');

/**
 * What stands before each piece, and after the last. `gaps` is what stood before each old entry. Gaps stay where they
 * are when entries move, and the gap of a removed entry goes with it, unless it holds a comment.
 */
function spaced(pieces: Piece[], gaps: string[], usual: string): { before: string[][]; after: string[] } {
  const places = pieces.flatMap(({ origin }) => origin ?? []).sort((a, b) => b - a);
  let passed = 1;
  const before = pieces.map(({ origin }, index) => {
    const between = origin === undefined ? [] : gaps.slice(passed, places.pop()! + 1);
    passed += between.length;
    const kept = between.some(hasComment)
      ? between.filter((gap, at) => hasComment(gap) || at === between.length - 1)
      : [];
    if (!index) return [gaps[0] ?? '', ...kept];
    return kept.length ? kept : [between.toSorted((a, b) => b.length - a.length)[0] ?? usual];
  });
  return { before, after: gaps.slice(pieces.length ? passed : 0).filter(hasComment) };
}

/** The offset after the last line that an entry's value is on. */
export const lastLineEnd = (source: Source, { node }: Entry): number => source.nextLine(node.end - 1);

/** The column of the innermost entry that an entry ends with. */
function innermost(source: Source, { start, node }: Entry): number {
  return node.entries && !node.isFlow ? innermost(source, node.entries.at(-1)!) : source.column(start);
}

/** The offset after an entry, and after the comments that go on inside its indent. */
export function entryEnd(source: Source, entry: Entry): number {
  const [outer, inner] = [source.column(entry.start), innermost(source, entry)];
  let end = lastLineEnd(source, entry);
  while (source.commentColumn(end) > outer && source.commentColumn(end) <= inner) end = source.nextLine(end);
  return end;
}

/** An indented list or mapping. Its entries are whole lines, and each owns the comments directly above it. */
export class BlockLayout {
  readonly column: number;
  readonly start: number;
  readonly end: number;
  /** Its first entry shares a line with a dash. */
  readonly isCompact: boolean;
  private readonly spans: { above: number; line: number; inner: number; end: number }[] = [];

  /** Its comments start after `floor`. */
  constructor(
    private readonly source: Source,
    private readonly node: Node,
    floor: number,
  ) {
    const first = node.entries![0]!.start;
    this.column = source.column(first);
    this.isCompact = source.lineStart(first) < floor;
    for (const entry of node.entries!) {
      const line = source.lineStart(entry.start);
      const limit = this.spans.at(-1)?.end ?? floor;
      let above = line;
      while (above > limit && source.commentColumn(source.lineStart(above - 1)) === this.column)
        above = source.lineStart(above - 1);
      this.spans.push({ above, line, inner: lastLineEnd(source, entry), end: entryEnd(source, entry) });
    }
    this.start = this.isCompact ? first : this.spans[0]!.above;
    this.end = this.spans.at(-1)!.end;
  }

  join(pieces: Piece[]): string {
    const { source, spans, node } = this;
    const staying = new Set(pieces.map(({ origin }) => origin));
    const gaps = spans.map(({ above }, index) => (index ? source.copy(spans[index - 1]!.end, above) : ''));
    const isAiry = gaps.length > 1 && gaps.slice(1).every((gap) => /^[ \t]*[\r\n]/.test(gap));
    // A removed row takes the comment above it along. Every other comment outside its lines stays.
    const left = spans.map(({ above, line, inner, end }, index) =>
      staying.has(index) ? '' : (Array.isArray(node.value) ? '' : source.copy(above, line)) + source.copy(inner, end),
    );
    const { before, after } = spaced(
      pieces,
      [...gaps, ''].map((gap, index) => (left[index - 1] ?? '') + gap),
      isAiry ? source.lineEnd : '',
    );
    const lines = pieces.map(({ text, origin }, index) => {
      const comments = origin === undefined ? '' : source.copy(spans[origin]!.above, spans[origin]!.line);
      return before[index]!.join('') + comments + ' '.repeat(this.column) + text;
    });
    const text = lines.join('') + after.join('');
    return this.isCompact && pieces.length ? text.replace(/^[ \t\r\n]+/, '') : text;
  }
}

const LAST_BREAK = /(\r\n?|\n)[ \t]*$/;

/** What stands between the brackets of a list or a mapping. A comment on an entry's own line belongs to that entry. */
export function joinFlow(
  source: Source,
  { entries = [] }: Node,
  [start, end]: [number, number],
  pieces: Piece[],
): string {
  const opening = source.copy(start, entries[0]?.start ?? end);
  const trails = entries.map(({ node }, index) => source.copy(node.end, entries[index + 1]?.start ?? end));
  if (pieces.length === entries.length && pieces.every(({ origin }, index) => origin === index))
    return opening + pieces.map(({ text }, index) => text + trails[index]).join('');

  const parts = trails.map((trail) => {
    const bare = trail.replace(/#[^\r\n]*|,/g, (found) => (found === ',' ? '' : found));
    const note = /^[ \t]*#[^\r\n]*/.exec(bare)?.[0] ?? '';
    return { note, gap: bare.slice(note.length), hasComma: bare !== trail };
  });
  const gaps = [opening, ...parts.slice(0, -1).map(({ gap }) => gap)];
  const closing = parts.at(-1)?.gap ?? '';
  const samples = gaps.length > 1 ? gaps.slice(1) : gaps;
  const usual = samples.every((gap) => LAST_BREAK.test(gap)) ? LAST_BREAK.exec(samples.at(-1)!)![0] : ' ';
  const { before, after } = spaced(pieces, gaps, usual);
  if (!pieces.length && !after.length && !hasComment(closing)) return '';

  const newLine = source.lineEnd + ' '.repeat(source.column(entries[0]?.start ?? start));
  /** Where a line must end, since a comment is on it, the gap has to start a new one. */
  const gapOf = (list: string[], followsNote: boolean) => {
    const gap = list.reduce((all, next) => (/^[ \t]*[\r\n]/.test(next) ? all.trimEnd() + next : all || next));
    return followsNote && !/^[\r\n]/.test(gap) ? newLine : gap;
  };
  const notes = pieces.map(({ origin }) => parts[origin!]?.note ?? '');
  const items = pieces.map(({ text }, index) => {
    const comma = index < pieces.length - 1 || parts.at(-1)?.hasComma ? ',' : '';
    const note = notes[index]!.replace(/^#/, ' #');
    return gapOf(before[index]!, !!notes[index - 1]) + text + comma + note;
  });
  return items.join('') + gapOf([...after, closing], !!notes.at(-1));
}
