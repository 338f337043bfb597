import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compile } from '../support/compile';

it.each([
  { file: 'cases.tsx', fewestMarks: 11 },
  { file: 'kibana.tsx', fewestMarks: 1 },
])('refuses the marked lines of $file, in these words, and no others', ({ file, fewestMarks }) => {
  const text = readFileSync(new URL(file, import.meta.url), 'utf8');
  const expected = text.split('\n').flatMap((line, index) => {
    const words = /^\s*\/\/ error: (.+)/.exec(line)?.[1];
    return words ? [{ line: index + 2, message: expect.stringContaining(words) }] : [];
  });
  expect(expected.length).toBeGreaterThanOrEqual(fewestMarks);
  const problems = compile({ cases: text });
  expect(problems.filter(({ line }) => !expected.some((marked) => marked.line === line))).toEqual([]);
  expect(problems).toMatchObject(expected);
  expect(problems.filter(({ message }) => message.includes('No overload'))).toEqual([]);
});
