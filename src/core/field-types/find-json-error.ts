const TOKEN = /[{}[\]:,"]|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|true|false|null/y;
const STRING_PART = /[ !#-[\]-\uffff]+|\\(["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where text stops being JSON (RFC 8259), or -1. Engines word their errors differently, and some give no position. */
function offsetOfError(text: string): number {
  let at = 0;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = at;
    const taken = pattern.exec(text)?.[0] ?? '';
    at += taken.length;
    return taken;
  };
  const closers: string[] = [];
  // The tokens that may come next: `v` stands for a value, and `k` for a key.
  for (let expected = 'v'; ;) {
    take(/[ \t\r\n]*/y);
    const start = at;
    const token = take(TOKEN);
    const kind = token === '"' && expected[0] === 'k' ? 'k' : /^[}\]:,]/.test(token) ? token : 'v';
    if (!token || !expected.includes(kind)) return expected || start < text.length ? start : -1;
    if (token === '"') {
      while (take(STRING_PART));
      if (!take(/"/y)) return at;
    }
    if (token === '{' || token === '[') closers.push(token === '{' ? '}' : ']');
    else if (token === '}' || token === ']') closers.pop();
    const closer = closers.at(-1);
    const after = { '{': 'k}', '[': 'v]', ':': 'v', ',': closer === '}' ? 'k' : 'v' }[token];
    expected = kind === 'k' ? ':' : (after ?? (closer ? `,${closer}` : ''));
  }
}

export function findJsonError(text: string): { offset: number; line: number; column: number } | undefined {
  const offset = offsetOfError(text);
  if (offset < 0) return;
  const lines = text.slice(0, offset).split('\n');
  return { offset, line: lines.length, column: lines.at(-1)!.length + 1 };
}
