/** A file's text, by offsets and lines. Each line keeps its own ending, and the last is given one if it has none. */
export class Source {
  /** What a new line ends with. */
  readonly lineEnd: string;
  readonly text: string;
  /** The same text at the same offsets, in which every line's last character is LF. */
  readonly scanned: string;

  constructor(given: string) {
    this.lineEnd = /\r\n?|\n/.exec(given)?.[0] ?? '\n';
    this.text = /[^\r\n]$/.test(given) ? given + this.lineEnd : given;
    this.scanned = this.text.replace(/\r(?!\n)/g, '\n');
  }

  copy(start: number, end?: number): string {
    return this.text.slice(start, end);
  }

  /** New text, with the file's line ends. */
  fresh(text: string): string {
    return text.replaceAll('\n', this.lineEnd);
  }

  lineStart(offset: number): number {
    return offset && this.scanned.lastIndexOf('\n', offset - 1) + 1;
  }

  nextLine(offset: number): number {
    return this.scanned.indexOf('\n', offset) + 1 || this.text.length;
  }

  column(offset: number): number {
    return offset - this.lineStart(offset);
  }

  /** The column of the comment that the line at `start` consists of, or -1. */
  commentColumn(start: number): number {
    return (/^[ \t]*#/.exec(this.copy(start, this.nextLine(start)))?.[0].length ?? 0) - 1;
  }
}
