import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compile } from '../support/compile';

it.each(['cases.tsx', 'kibana.tsx'])('refuses the marked lines of %s, in these words, and no others', (file) => {
  const text = readFileSync(new URL(file, import.meta.url), 'utf8');
  const expected = text.split('\n').flatMap((line, index) => {
    const words = /^\s*\/\/ error: (.+)/.exec(line)?.[1];
    return words ? [{ line: index + 2, message: expect.stringContaining(words) }] : [];
  });
  expect(expected).not.toEqual([]);
  const problems = compile({ cases: text });
  expect(problems.filter(({ line }) => !expected.some((marked) => marked.line === line))).toEqual([]);
  expect(problems).toMatchObject(expected);
  expect(problems.filter(({ message }) => message.includes('No overload'))).toEqual([]);
});
