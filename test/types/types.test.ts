import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compile } from '../support/compile';

it('refuses the lines that are marked, in these words, and no others', () => {
  const text = readFileSync(new URL('cases.tsx', import.meta.url), 'utf8');
  const expected = text.split('\n').flatMap((line, index) => {
    const words = /^\s*\/\/ error: (.+)/.exec(line)?.[1];
    return words ? [{ line: index + 2, message: expect.stringContaining(words) }] : [];
  });
  expect(expected.length).toBeGreaterThan(10);
  const problems = compile({ cases: text });
  expect(problems.filter(({ line }) => !expected.some((marked) => marked.line === line))).toEqual([]);
  expect(problems).toMatchObject(expected);
  expect(problems.filter(({ message }) => message.includes('No overload'))).toEqual([]);
});
