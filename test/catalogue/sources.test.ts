// @vitest-environment jsdom
import { expect, it } from 'vitest';
import type { WidgetExample } from '../../stories/support/widget-example';
import { WIDGET_EXAMPLES } from '../../stories/support/widget-examples';
import { compile } from '../support/compile';

interface Story {
  args?: object;
  parameters?: { docs?: { source?: { code?: string; transform?(code: string, context: object): string } } };
}

const pages = import.meta.glob<Record<string, Story>>('../../stories/{fields,validators}/**/*.stories.tsx', {
  eager: true,
});

it('compiles the source that each widget and validator page shows, with no story code in it', () => {
  const sources = Object.entries(pages).flatMap(([file, { default: meta, ...stories }]) =>
    Object.entries(stories).map(([name, story]) => {
      const { code, transform } = (story.parameters?.docs?.source ?? meta!.parameters!.docs!.source)!;
      return [`${file.replace(/.*\//, '')}-${name}`, code ?? transform!('', { args: meta!.args })] as const;
    }),
  );
  expect(sources.length).toBeGreaterThan(Object.keys(pages).length);
  for (const [, source] of sources) expect(source).not.toMatch(/onSave|storybook|from '\./);
  for (const [, source] of sources) expect(source).toMatch(/useForm<Data>[^]*\sform={form}\s+path=/);
  expect(compile(Object.fromEntries(sources))).toEqual([]);
});

it("gives every widget's page its search words, its keys and what a screen reader says", () => {
  const isComplete = ({ keywords, keyboard, screenReader, isHidden }: WidgetExample) =>
    keywords?.length && screenReader && (keyboard || isHidden);
  expect(WIDGET_EXAMPLES.filter((example) => !isComplete(example)).map(({ name }) => name)).toEqual([]);
});
