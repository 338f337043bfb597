import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { run, visit } from './workshop';

const FOLDER = 'storybook-static';

interface Channel {
  once(event: string, listener: (result: { status?: string }) => void): void;
  emit(event: string, payload: object): void;
}

beforeAll(() => run('.', 'npm', 'run', 'build:catalogue'));

it('opens on the gallery from a sub-path, with no network, and its links lead to the pages', async () => {
  const problems = await visit(FOLDER, async (page, base) => {
    await page.goto(base);
    const preview = page.frameLocator('#storybook-preview-iframe');
    await preview.getByText('isSubmitted: true').waitFor();
    await preview.getByRole('link', { name: 'NumberField' }).click();
    await preview.getByRole('heading', { name: 'NumberField', level: 1 }).waitFor();
  });
  expect(problems).toEqual([]);
});

it('has no console error on any page', async () => {
  const { entries } = JSON.parse(readFileSync(`${FOLDER}/index.json`, 'utf8')) as {
    entries: Record<string, { id: string; type: string }>;
  };
  const failed: string[] = [];
  const problems = await visit(FOLDER, async (page, base) => {
    await page.goto(`${base}iframe.html`);
    await page.getByText('No Preview').waitFor();
    for (const { id, type } of Object.values(entries)) {
      const status = await page.evaluate(
        ([storyId, viewMode]) =>
          new Promise((done) => {
            const channel = Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__') as Channel;
            channel.once(viewMode === 'docs' ? 'docsRendered' : 'storyFinished', (result) => done(result.status));
            channel.emit('setCurrentStory', { storyId, viewMode });
          }),
        [id, type],
      );
      if (status === 'error') failed.push(id);
      if (type === 'docs')
        await page.waitForFunction(() =>
          [...document.querySelectorAll('.sb-story')].every((story) => story.querySelector('input,button')),
        );
    }
  });
  expect(Object.keys(entries).length).toBeGreaterThan(300);
  expect([...failed, ...problems]).toEqual([]);
});
