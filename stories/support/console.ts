/** Records console errors and warnings, and swallows the `expected` ones. The function that it returns stops, and gives what was written. */
export function watchConsole({
  isQuiet = false,
  expected,
}: { isQuiet?: boolean; expected?: RegExp } = {}): () => string[] {
  const lines: string[] = [];
  const original = { error: console.error, warn: console.warn };
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...parts: unknown[]) => {
      const line = parts.map(String).join(' ');
      if (expected?.test(line)) return;
      lines.push(line);
      if (!isQuiet) original[level](...parts);
    };
  }
  return () => {
    Object.assign(console, original);
    return lines;
  };
}
