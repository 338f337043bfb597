import { closeBlocks, newEntry, type Style } from './print';
import { read, type YamlFile } from './read';
import { Splicer } from './splice';
import type { Node } from './tree';
import { isSame, type Mapping } from './values';

/** The file's own way of indenting, from its first nested list and mapping. */
function styleOf({ source, root, isJson }: YamlFile): Style {
  const steps: Partial<Style> = {};
  const visit = ({ entries = [] }: Node) => {
    for (const { key, start, node } of entries) {
      if (!node.entries || node.isFlow) continue;
      const step = source.column(node.entries[0]!.start) - source.column(start);
      if (key) steps[Array.isArray(node.value) ? 'list' : 'mapping'] ??= step;
      visit(node);
    }
  };
  visit(root);
  const mapping = steps.mapping ?? (steps.list || 2);
  return { isJson, mapping, list: steps.list ?? mapping };
}

/** The first variables of a file that has none, after its comments and before any closing `...`. */
function started({ source, root }: YamlFile, data: Mapping, style: Style): string {
  const lines = Object.entries(data).map(([name, value]) => newEntry(name, value, 0, style));
  if (!lines.length) return source.text;
  const text = source.copy(0, root.start) + source.copy(root.end);
  const end = /^\.\.\.\s/m.exec(text)?.index ?? text.length;
  const gap = /#[^\r\n]*(\r\n?|\n)$/.test(text.slice(0, end)) ? '\n' : '';
  return text.slice(0, end) + source.fresh(gap + lines.join('')) + text.slice(end);
}

export const UNWRITABLE = 'This edit cannot be written without changing other data. Take it back.';

function holds(text: string, data: Mapping): boolean {
  try {
    return isSame(read(text).data, data);
  } catch {
    return false;
  }
}

/** The file's text with new data. An edited text has been read back, and found to hold exactly that data. */
export function write(file: YamlFile, data: Mapping): string {
  const { source, root } = file;
  const style = styleOf(file);
  const marked = root.entries
    ? new Splicer(source, style).collection(root, data, [0, 0, source.text.length])
    : started(file, data, style);
  let text = closeBlocks(marked, source.lineEnd);
  if (text === source.text && isSame(file.data, data)) return file.text;
  // A last line with no ending stays so, unless it is now the end of a block of text, which the ending is part of.
  const lastLine = source.copy(source.lineStart(source.text.length - 1));
  const needsEnding = marked.endsWith('\0') && !text.endsWith(lastLine);
  if (/[^\r\n\ufeff]$/.test(file.text) && !needsEnding) text = text.replace(/(?<=[^\r\n])(\r\n?|\n)$/, '');
  if (file.text.startsWith('\ufeff')) text = `\ufeff${text}`;
  if (!holds(text, data)) throw new Error(UNWRITABLE);
  return text;
}
