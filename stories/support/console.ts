/** Records console errors and warnings. The function that it returns stops, and gives what was written. */
export function watchConsole({ isQuiet = false } = {}): () => string[] {
  const lines: string[] = [];
  const original = { error: console.error, warn: console.warn };
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...parts: unknown[]) => {
      lines.push(parts.map(String).join(' '));
      if (!isQuiet) original[level](...parts);
    };
  }
  return () => {
    Object.assign(console, original);
    return lines;
  };
}
