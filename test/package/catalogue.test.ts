import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { run, visit } from './workshop';

const FOLDER = 'storybook-static';

interface Preview {
  currentRender?: { id: string };
  storyRenders: { id: string; phase: string; viewMode: string }[];
}

beforeAll(() => run('.', 'npm', 'run', 'build:catalogue'));

it('opens on the gallery from a sub-path, with no network, and its links lead to the pages', async () => {
  const problems = await visit(FOLDER, async (page, base) => {
    await page.goto(base);
    const preview = page.frameLocator('#storybook-preview-iframe');
    await preview.getByText('I need to ask for').waitFor();
    await preview.getByRole('link', { name: 'NumberField' }).click();
    await preview.getByRole('heading', { name: 'NumberField', level: 1 }).waitFor();
  });
  expect(problems).toEqual([]);
});

it('finds pages by what people call things', async () => {
  const pages = {
    useForm: 'useForm',
    tags: 'ComboBoxField',
    autocomplete: 'ComboBoxField',
    tabs: 'FormTabs',
    flyout: 'Edit an alert rule',
    'read only': 'WidgetDefaults',
  };
  const problems = await visit(FOLDER, async (page, base) => {
    await page.goto(base);
    await page.frameLocator('#storybook-preview-iframe').getByText('I need to ask for').waitFor();
    for (const [words, name] of Object.entries(pages)) {
      await page.getByRole('searchbox').fill(words);
      await page.locator('.search-result-item', { hasText: name }).first().waitFor();
    }
  });
  expect(problems).toEqual([]);
});

it('fits a phone, and is dark all round in dark mode', async () => {
  const problems = await visit(FOLDER, async (page, base) => {
    await page.goto(`${base}?path=/docs/widgets-comboboxfield--docs&globals=theme:dark`);
    await page.frameLocator('#storybook-preview-iframe').getByText('resolveOptions').first().waitFor();
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(Math.max(...background.match(/\d+/g)!.slice(0, 3).map(Number))).toBeLessThan(64);

    await page.setViewportSize({ width: 390, height: 800 });
    await page.goto(`${base}iframe.html?viewMode=docs&id=widgets-comboboxfield--docs`);
    await page.getByText('resolveOptions').first().waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });
  expect(problems).toEqual([]);
});

it('has no console error on any page', async () => {
  const { entries } = JSON.parse(readFileSync(`${FOLDER}/index.json`, 'utf8')) as {
    entries: Record<string, { id: string; title: string; type: string }>;
  };
  // What a visitor opens first under each title. `npm test` plays every story.
  const pages = Object.values(entries).filter(({ title }, index, all) => all[index - 1]?.title !== title);
  const problems = await visit(FOLDER, async (page, base) => {
    await page.goto(`${base}iframe.html?id=widgets-textfield--empty`);
    await page.waitForFunction(() => Reflect.get(window, '__STORYBOOK_PREVIEW__')?.currentRender?.phase === 'finished');
    for (const { id, type } of pages) {
      await page.evaluate(
        (selection) =>
          void setTimeout(() => Reflect.get(window, '__STORYBOOK_ADDONS_CHANNEL__').emit('setCurrentStory', selection)),
        { storyId: id, viewMode: type },
      );
      // A page of docs draws its stories too.
      await page.waitForFunction(
        ([id, type]) => {
          const { currentRender, storyRenders } = Reflect.get(window, '__STORYBOOK_PREVIEW__') as Preview;
          const finished = storyRenders.filter(({ viewMode, phase }) => viewMode === type && phase === 'finished');
          const expected = type === 'docs' ? document.querySelectorAll('.sb-story').length : 1;
          const isOwn = ({ id: other }: { id: string }) =>
            type === 'docs' ? other.split('--')[0] === id!.split('--')[0] : other === id;
          return currentRender?.id === id && expected > 0 && finished.filter(isOwn).length >= expected;
        },
        [id, type],
      );
    }
  });
  expect(pages.length).toBeGreaterThan(150);
  expect(problems).toEqual([]);
});
