import type { Scalar } from 'yaml';
import { fromPlain, Opaque, toPlain } from './scalars';
import { isMapping } from './values';

/** How a file writes what is new in it. */
export interface Style {
  isJson?: boolean;
  /** How far a mapping, and a list, stand in from their key. */
  mapping: number;
  list: number;
}

/** Characters that only an escape can hold, apart from the tab and the line feed. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;

/** Text that is syntax if it has no quotes. */
const HAS_SYNTAX = /^[-?:,[\]{}#&*!|>'"%@`\s]|^\.\.\.|: | #|[:\s]$/;
const HAS_FLOW_SYNTAX = /[,[\]{}?:]/;

/** Text that some parser takes for a number, a date or a special key, though `fromPlain` does not. */
const LOOKS_TYPED = /^(=|<<|0o\d+|[-+]?[\d_:]*(\.[\d_]*)?(e[-+]?\d+)?|\d{4}-\d\d?-\d\d?([t\s].*)?)$/i;

const isPrintable = (text: string) => text.search(UNPRINTABLE) < 0;

const escape = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text on one line: in the quotes that it had, or else in the fewest that keep it text. */
export function quoted(text: string, style: Scalar.Type | undefined, isInFlow: boolean): string {
  if (style === 'QUOTE_DOUBLE' || /[\t\n]/.test(text) || !isPrintable(text))
    return JSON.stringify(text).replace(UNPRINTABLE, escape);
  const needsQuotes =
    HAS_SYNTAX.test(text) ||
    (isInFlow && HAS_FLOW_SYNTAX.test(text)) ||
    LOOKS_TYPED.test(text) ||
    fromPlain(text) !== text;
  return needsQuotes || style === 'QUOTE_SINGLE' ? `'${text.replaceAll("'", "''")}'` : text;
}

/** A value on one line, fit to stand inside brackets. */
export function inline(value: unknown, style?: Scalar.Type): string {
  if (typeof value === 'string') return quoted(value, style, true);
  if (value instanceof Opaque) return value.tag ? `${value.tag} ${quoted(value.text, style, true)}` : value.text;
  if (Array.isArray(value)) return `[${value.map((item) => inline(item, style)).join(', ')}]`;
  if (!isMapping(value)) return toPlain(value);
  const pairs = Object.entries(value).map(([key, item]) => `${inline(key, style)}: ${inline(item, style)}`);
  return `{${pairs.join(', ')}}`;
}

/**
 * Marks the end of a block of text, which would swallow a comment that comes to stand under it. `closeBlocks` looks at
 * what follows once the file is whole. No file holds a NUL.
 */
export const blockEnd = (indent: number, keepsBlankLines: boolean): string =>
  `\0${indent}${keepsBlankLines ? '+' : ''}\0`;

/** Takes the marks out, and puts an empty comment where a block needs one to end it. */
export function closeBlocks(text: string, lineEnd: string): string {
  return text.replace(/\0(\d+)(\+?)\0(?=([ \r\n]*)([^]?))/g, (_, digits, keeps, space: string, next) => {
    const indent = Number(digits);
    const lines = space.split(/\r\n?|\n/);
    const isSwallowed =
      (keeps && lines.length > 1) ||
      lines.some(({ length }) => length > indent) ||
      (next && lines.at(-1)!.length === indent);
    return isSwallowed ? `${' '.repeat(indent - 1)}#${lineEnd}` : '';
  });
}

/** What stands after a key or a dash: `head` on its line, and `body` on the lines below. */
interface Printed {
  head: string;
  body: string;
}

function textBlock(text: string, column: number, step: number): Printed {
  const chomping = text.endsWith('\n\n') ? '+' : text.endsWith('\n') ? '' : '-';
  const lines = text.replace(/\n$/, '').split('\n');
  const body = lines.map((line) => `${line && ' '.repeat(column + step)}${line}\n`).join('');
  return {
    head: `|${/^\n*[ \t]/.test(text) ? step : ''}${chomping}`,
    body: body + blockEnd(column + step, chomping === '+'),
  };
}

/** Parsers disagree about a block whose first or last line is only spaces. */
const fitsBlock = (text: string) =>
  text.includes('\n') && /\S/.test(text) && isPrintable(text) && !/^\n*[ \t]+\n|\n[ \t]+\n*$/.test(text);

interface Place {
  /** Of the key or the dash. */
  column: number;
  isItem: boolean;
  /** How the text that was there was written, and how far its lines stood in. */
  quotes?: Scalar.Type;
  step?: number;
}

/** A value outside brackets. */
export function printed(value: unknown, { column, isItem, quotes, step }: Place, style: Style): Printed {
  if (value instanceof Opaque && value.tag) {
    const { head, body } = printed(value.text, { column, isItem }, style);
    return { head: `${value.tag} ${head}`, body };
  }
  if (typeof value === 'string') {
    const isBlock = fitsBlock(value) && quotes !== 'QUOTE_DOUBLE';
    return isBlock ? textBlock(value, column, step ?? 2) : { head: quoted(value, quotes, false), body: '' };
  }
  const isList = Array.isArray(value);
  const entries = isList || isMapping(value) ? Object.entries(value) : [];
  if (!entries.length) return { head: inline(value), body: '' };
  const inner = column + (isItem ? 2 : isList ? style.list : style.mapping);
  const lines = entries.map(
    ([key, item]) => ' '.repeat(inner) + newEntry(isList ? undefined : key, item, inner, style),
  );
  return { head: '', body: lines.join('') };
}

/** Joins a value to its key or dash. A list or a mapping starts on a dash's own line, unless something else is there. */
export function afterMark({ head, body }: Printed, isItem: boolean, anchor?: string, comment = ''): string {
  const line = `${anchor ? ` &${anchor}` : ''}${head && ` ${head}`}${comment}`;
  return isItem && !line ? body.replace(/^ +/, ' ') : `${line}\n${body}`;
}

/** The lines of an entry that is new, from its key or its dash. */
export function newEntry(key: string | undefined, value: unknown, column: number, style: Style): string {
  const isItem = key === undefined;
  const mark = isItem ? '-' : `${quoted(key, undefined, false)}:`;
  return mark + afterMark(printed(value, { column, isItem }, style), isItem);
}
