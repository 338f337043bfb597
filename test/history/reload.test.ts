import { build } from 'esbuild';
import { Form, UseField, useForm, useFormDraft, useFormHistory, useLeaveGuard } from 'hookfields';
import { chromium } from 'playwright';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, it, onTestFinished } from 'vitest';

it('asks before a real reload, and offers the last keystroke after it', async () => {
  const { outputFiles } = await build({
    entryPoints: ['test/history/reloaded-page.tsx'],
    bundle: true,
    write: false,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const dialogs: string[] = [];
  page.on('dialog', (dialog) => (dialogs.push(dialog.type()), dialog.accept()));
  // The page needs an origin for its storage. Every request is answered here, and none is sent.
  await page.route('**', (route) =>
    route.fulfill(
      route.request().url().endsWith('.js')
        ? { contentType: 'text/javascript', body: outputFiles[0]!.text }
        : { contentType: 'text/html', body: '<body><script src="page.js"></script>' },
    ),
  );
  // With the clock stopped no pause can end, so only the page's going can store the draft.
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1000);
  await page.goto('http://form.test/');

  await page.getByLabel('Password').click();
  await page.keyboard.type('hunter2');
  await page.getByLabel('Title').fill('New');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await page.reload();
  expect([dialogs, await page.getByLabel('Title').inputValue()]).toEqual([['beforeunload'], 'Old']);
  await page.getByRole('button', { name: 'Restore' }).click();
  expect(await page.getByLabel('Title').inputValue()).toBe('New');
  expect(await page.evaluate(() => localStorage.getItem('reloaded'))).not.toContain('hunter2');
});

it('draws on a server, which has no storage', () => {
  function Page() {
    const { form } = useForm({ defaultValue: { title: 'Old' } });
    const state = [useFormDraft(form, { key: 'k' }).saved, useFormHistory(form).canUndo, useLeaveGuard(form).isAsking];
    return createElement(Form, { form, title: state.join() }, createElement(UseField, { path: 'title' }));
  }
  expect(renderToString(createElement(Page))).toMatch(/title=",false,false".*value="Old"/);
});
