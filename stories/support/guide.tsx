import type { StoryObj } from '@storybook/react';
import { fn } from '@storybook/test';
import type { ComponentType } from 'react';
import { Page } from './docs/page';

type OnSave = (data: unknown) => unknown;

/** The `docs` parameters of a page that is text and examples. Spread them: Storybook adds the doc comment to that literal. */
export const guide = {
  canvas: { sourceState: 'shown' },
  page: Page,
};

/** A story that draws an example's file, and shows that file as its source. */
export function example(
  Example: ComponentType<{ onSave: OnSave }>,
  code: string,
  play?: (onSave: ReturnType<typeof fn>) => Promise<unknown>,
): StoryObj<{ onSave: OnSave }> {
  return {
    args: { onSave: fn() },
    argTypes: { onSave: { table: { disable: true } } },
    render: (args) => <Example {...args} />,
    parameters: { docs: { source: { code, language: 'tsx' } } },
    play: play && (async ({ args }) => void (await play(args.onSave as ReturnType<typeof fn>))),
  };
}
