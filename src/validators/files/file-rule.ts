import { optionalRule, wrongType, type RuleOptions, type Validator } from '../define';
import type { ValidationError } from '../../core/internal';

interface FileLike {
  name: string;
  size: number;
  type: string;
}

const isFile = (value: unknown): value is FileLike => {
  const { name, size, type } = Object(value) as FileLike;
  return typeof name === 'string' && typeof size === 'number' && typeof type === 'string';
};

/** A rule about a file, or each of a list of files. */
export const fileRule = (
  code: string,
  options: RuleOptions | undefined,
  check: (file: FileLike) => ValidationError | false,
): Validator =>
  optionalRule(code, options, (value) => {
    for (const file of Array.isArray(value) ? value : [value]) {
      if (!isFile(file)) return wrongType('a file');
      const failure = check(file);
      if (failure) return { fileName: file.name, ...failure };
    }
  });
