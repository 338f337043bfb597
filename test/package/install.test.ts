import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run, visit } from './workshop';

const outside = mkdtempSync(join(tmpdir(), 'hookfields-'));
const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const readme = readFileSync('README.md', 'utf8');
const ours = (...names: string[]) => names.map((name) => `${name}@${devDependencies[name]}`);
let tarball: string;

/** Makes an application outside the checkout from one of `apps`, and installs some packages in it. */
async function createApp(name: string, template: string, packages: string[]): Promise<string> {
  const app = join(outside, name);
  cpSync(`test/package/apps/${template}`, app, { recursive: true });
  writeFileSync(join(app, 'package.json'), JSON.stringify({ name, private: true, type: 'module' }));
  await run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return app;
}

/** A repository with the files as they are now, committed or not. */
async function createRepository(): Promise<string> {
  const folder = join(outside, 'repository');
  cpSync('.', folder, {
    recursive: true,
    filter: (path) => !/(^|[\\/])(node_modules|dist|storybook-static|\.tmp|\.git)$/.test(path),
  });
  await run(folder, 'git', 'init');
  await run(folder, 'git', 'add', '.');
  await run(
    folder,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--no-gpg-sign',
    '-m',
    'test',
  );
  return `git+${pathToFileURL(folder)}`;
}

beforeAll(async () => {
  await run('.', 'npm', 'pack', '--pack-destination', outside);
  tarball = join(outside, readdirSync(outside)[0]!);
});

afterAll(() => rmSync(outside, { recursive: true, force: true }));

it('passes publint and are-the-types-wrong', async () => {
  expect(await run('.', 'npx', 'publint', '--strict', tarball)).toContain('All good');
  expect(await run('.', 'npx', 'attw', tarball)).toContain('No problems found');
});

describe.each(['tarball', 'git'])('a Vite app that installs from a %s', (source) => {
  let app: string;

  beforeAll(async () => {
    const peers = /^npm install (@elastic.*)/m.exec(readme)![1]!.split(' ');
    const tools = ours('react', 'react-dom', '@types/react', '@types/react-dom', 'typescript', 'vite', 'rxjs');
    const testing = [
      ...ours('vitest', 'jsdom', '@testing-library/react', '@testing-library/dom'),
      'jest@29',
      'jest-environment-jsdom@29',
    ];
    const extra = source === 'tarball' ? [tarball, ...testing] : [await createRepository()];
    app = await createApp(`vite-${source}`, 'vite', [...ours(...peers), ...tools, ...extra]);
    const settings = readFileSync('docs/testing.md', 'utf8').matchAll(/^```js\n\/\/ (\S+)\n([^]*?)^```/gm);
    for (const [, name, code] of settings) writeFileSync(join(app, name!), code!);
    writeFileSync(join(app, 'form.tsx'), /^```tsx\n([^]*?)^```/m.exec(readme)![1]!);
  });

  it("type-checks and builds the README's form, which a person can fill in and submit", async () => {
    await run(app, 'npx', 'tsc');
    await run(app, 'npx', 'vite', 'build', '--base', './');
    const problems = await visit(join(app, 'dist'), async (page, base) => {
      await page.goto(base);
      await page.getByRole('button', { name: 'Save' }).click();
      await page.getByText('Enter a value.', { exact: true }).waitFor();
      await page.getByLabel('Name').fill('reader');
      await page.getByRole('combobox', { name: 'Indices' }).fill('logs-*');
      await page.getByRole('button', { name: 'Save' }).click();
      expect(JSON.parse(await page.getByRole('status', { name: 'Saved' }).innerText())).toEqual({
        id: 'a',
        version: 1,
        name: 'reader',
        indices: ['logs-*'],
      });
    });
    expect(problems).toEqual([]);
  });

  if (source === 'git') return;

  it('has types under node16 resolution, for ESM and CommonJS', async () => {
    for (const extension of ['mts', 'cts']) cpSync(join(app, 'entries.ts'), join(app, `entries.${extension}`));
    const flags =
      '--noEmit --strict --skipLibCheck --target es2022 --module node16 --listFiles entries.mts entries.cts';
    const files = await run(app, 'npx', 'tsc', ...flags.split(' '));
    for (const file of ['index.d.ts', 'index.d.cts']) expect(files).toContain(`hookfields/dist/eui/${file}`);
  });

  it('tests a form under Vitest', async () => {
    expect(await run(app, 'npx', 'vitest', 'run', '--no-color', 'form.vitest')).toMatch(/Tests +2 passed/);
  });

  it('tests a form under Jest with jsdom', async () => {
    const report = await run(app, 'npx', 'jest', '--json', '--testMatch', '**/*.jest.cjs');
    expect(JSON.parse(report)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
  });

  it("marks the React entries with 'use client', and no other", () => {
    const isMarked = (entry: string) =>
      ['js', 'cjs'].map((extension) =>
        /^(['"]use strict['"];\s*)?['"]use client['"]/.test(
          readFileSync(join(app, `node_modules/hookfields/dist/${entry}/index.${extension}`), 'utf8'),
        ),
      );
    expect(['react', 'eui', 'json-schema', 'kibana'].flatMap(isMarked)).not.toContain(false);
    expect(['core', 'validators', 'testing'].flatMap(isMarked)).not.toContain(true);
  });
});

it('draws every widget of both entries on EUI 95, with its icons, and empties a file picker at a reset', async () => {
  const peers = ours('react', 'react-dom', '@elastic/datemath', '@emotion/react', '@emotion/css', 'moment', 'rxjs');
  const app = await createApp('old-eui', 'old-eui', [tarball, '@elastic/eui@95.0.0', ...peers, ...ours('esbuild')]);
  const flags = '--bundle --format=esm --jsx=automatic --outfile=main.js --define:global=window --minify';
  await run(app, 'npx', 'esbuild', 'main.tsx', ...flags.split(' '));
  // An icon that EUI does not know is taken for an image's address, and the failed request is a problem.
  const problems = await visit(app, async (page, base) => {
    await page.goto(base);
    for (const name of ['Own', 'Kibana']) {
      const form = page.getByRole('region', { name });
      await form.locator('.cm-editor').first().waitFor();
      await form.getByLabel('text', { exact: true }).fill('typed');
      await form.getByText('"text":"typed"').waitFor();
      const picker = form.locator('[type=file]');
      await picker.setInputFiles({ name: 'key.pem', mimeType: 'text/plain', buffer: Buffer.from('key') });
      await form.getByText('key.pem', { exact: true }).waitFor();
      await form.getByRole('button', { name: 'Reset' }).click();
      await form.getByText('key.pem', { exact: true }).waitFor({ state: 'detached' });
      expect(await picker.inputValue()).toBe('');
    }
  });
  expect(problems).toEqual([]);
});

it('works on React 19 with no EUI: types, server rendering, hydration with no warning, and an action', async () => {
  const app = await createApp('headless', 'headless', [
    tarball,
    'react@19',
    'react-dom@19',
    '@types/react@19',
    '@types/react-dom@19',
    ...ours('typescript', 'esbuild'),
  ]);
  expect(readdirSync(join(app, 'node_modules'))).not.toContain('@elastic');
  await run(app, 'npx', 'tsc');
  // A development build, since only that warns.
  await run(app, 'npx', 'esbuild', 'client.tsx', '--bundle', '--outfile=client.js');
  await run(
    app,
    'npx',
    'esbuild',
    'server.tsx',
    '--bundle',
    '--packages=external',
    '--format=esm',
    '--outfile=server.js',
  );
  const html = await run(app, 'node', 'server.js');
  expect(html).toMatch(/value="Orders".*value="a".*value="b"/);
  writeFileSync(join(app, 'index.html'), html);
  const problems = await visit(app, async (page, base) => {
    await page.goto(base);
    await page.getByText('2 tags').waitFor();
    await page.getByLabel('Title').fill('Invoices');
    await page.keyboard.press('Enter');
    await page.getByText('{"title":"Invoices","tags":["a","b"]}').waitFor();

    const press = (name: string) => page.getByRole('button', { name }).click();
    const query = page.getByLabel('Query');
    await press('Search');
    await page.getByText('Refused').waitFor();
    await query.fill('first');
    await press('Search');
    await page.getByText('Pending').waitFor();
    await press('Clear');
    expect(await query.inputValue()).toBe('');
    await query.fill('second');
    await press('Finish');
    await page.getByText('Found first').waitFor();
    expect(await query.inputValue()).toBe('second');
  });
  expect(problems).toEqual([]);
});

it('works in plain Node with no React, by import and by require, on one copy of the core', async () => {
  const app = await createApp('node', 'node', [tarball]);
  expect(readdirSync(join(app, 'node_modules'))).not.toContain('react');
  const result = {
    errors: {
      'hosts[0]': 'Another row has this value. Change one of them.',
      'hosts[1]': 'Another row has this value. Change one of them.',
      ip: expect.stringContaining('address'),
    },
    isValid: false,
  };
  expect(JSON.parse(await run(app, 'node', 'check.js'))).toEqual({ imported: result, required: result, copies: 1 });
});
