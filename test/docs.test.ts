import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { compile } from './support/compile';

const text = (file: string) => readFileSync(file, 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

it('compiles the code in the README and the docs', () => {
  // A block whose first line names a file in the project is compiled as that file.
  const blocks = pages.flatMap((page) =>
    [...text(page).matchAll(/^```tsx?\n([^]*?)^```/gm)].map(([, code = ''], index) => {
      const place = /^\/\/ (\S+)\.tsx?\n/.exec(code)?.[1];
      return [place ? `../${place}` : `${page.replace(/\W/g, '-')}-${index}`, code];
    }),
  );
  expect(blocks.length).toBeGreaterThan(5);
  expect(compile(Object.fromEntries(blocks))).toEqual([]);
});

it.each(pages)('%s links only to files that exist', (page) => {
  const targets = [...text(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
    join(dirname(page), target!),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
