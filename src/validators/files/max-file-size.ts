import type { RuleOptions, Validator } from '../define';
import { fileRule } from './file-rule';

function describe(bytes: number): string {
  for (const [unit, size] of [
    ['MiB', 2 ** 20],
    ['MB', 1e6],
    ['KiB', 1024],
    ['kB', 1000],
  ] as const) {
    if (bytes && bytes % size === 0) return `${bytes / size} ${unit}`;
  }
  return `${bytes} bytes`;
}

/** Refuses a file of more than `bytes`. */
export const maxFileSize = (bytes: number, options?: RuleOptions): Validator =>
  fileRule(
    'ERR_FILE_SIZE',
    options,
    ({ name, size }) =>
      size > bytes && {
        size,
        maxSize: bytes,
        message: `${name} is too large. Choose a file of ${describe(bytes)} or less.`,
      },
  );
