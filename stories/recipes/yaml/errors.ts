/** Why a file cannot be read, and where. */
export class FileError extends Error {
  constructor(cause: string, text?: string, offset = 0) {
    const lines = text?.slice(0, offset).split('\n');
    super(lines ? `Line ${lines.length}, column ${lines.at(-1)!.length + 1}: ${cause}` : cause);
  }
}

const MAX_BYTES = 2_000_000;

export function checkSize(bytes: number): void {
  if (bytes > MAX_BYTES) throw new FileError('The file is over 2 MB. Split it into smaller ones.');
}

export const MAX_DEPTH = 64;
export const TOO_DEEP = `This is nested over ${MAX_DEPTH} levels deep. Flatten it.`;
