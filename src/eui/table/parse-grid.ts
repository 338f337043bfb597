/** Where the quoted cell that starts at `start` has its closing quote, or -1 if that quote is only part of the text. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at >= 0 && /^[\t\n]?$/.test(text.charAt(at + 1)) ? at : -1;
}

/**
 * Reads what a spreadsheet puts on the clipboard: a line for each row, with tabs between its cells. It quotes a cell
 * that holds a tab, a line end or a quote. It stops after `maxRows`.
 */
export function parseGrid(pasted: string, maxRows: number): string[][] {
  const text = pasted.replace(/\r\n?/g, '\n');
  const separator = /[\t\n]/g;
  const rows: string[][] = [];
  let row: string[] = [];
  for (let at = 0; (at < text.length || row.length) && rows.length < maxRows;) {
    const quote = text[at] === '"' ? closingQuote(text, at) : -1;
    separator.lastIndex = Math.max(at, quote);
    const end = separator.exec(text)?.index ?? text.length;
    const inner = quote < 0 ? '' : text.slice(at + 1, quote);
    row.push(/["\t\n]/.test(inner) ? inner.replaceAll('""', '"') : text.slice(at, end));
    at = end + 1;
    if (text[end] === '\t') continue;
    rows.push(row);
    row = [];
  }
  while (rows.at(-1)?.every((cell) => !cell)) rows.pop();
  return rows;
}
