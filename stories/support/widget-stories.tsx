import type { Meta, StoryContext, StoryObj } from '@storybook/react';
import { expect, fn } from '@storybook/test';
import { ErrorSummary } from 'hookfields/eui';
import { fillIn } from 'hookfields/testing';
import api from 'virtual:api-docs';
import { argTypesOf } from './arg-types';
import { WidgetPage } from './docs/widget-page';
import { ExampleForm } from './example-form';
import { eventually, page, press, saves, sees } from './person';
import { valuesOf } from './source';
import { controlOf, isInert, widgetOf } from './widget-lookup';
import { dataOf, REFUSAL, STATES, widgetSource, type Variation, type WidgetExample } from './widget-example';

type Args = Record<string, unknown> & { onSave: (data: unknown) => void };
type Story = StoryObj<Args>;
type Play = (onSave: Args['onSave']) => Promise<unknown>;

/** A widget's page, and the stories that every widget has. `variation` makes one more. */
export function widgetStories(given: Omit<WidgetExample, 'edit'> & Partial<WidgetExample>) {
  const example = { edit: () => fillIn({ [given.props.label]: given.edited }), ...given };
  const Widget = widgetOf(example);
  const { path } = example.props;

  const story = (variation: Variation, play: Play, description?: string, isValidated = false): Story => {
    const { isStored, hasSummary, ...props } = variation;
    return {
      render: ({ onSave, ...args }) => (
        <ExampleForm
          key={String(args.path)}
          defaultValue={dataOf(example, isStored, String(args.path))}
          onSave={onSave}
          isValidated={isValidated}
        >
          {hasSummary && <ErrorSummary />}
          <Widget {...args} {...valuesOf(props)} path={String(props.path ?? args.path) || path} />
        </ExampleForm>
      ),
      parameters: {
        docs: {
          description: { story: description },
          source: {
            language: 'tsx',
            transform: (_: string, { args }: Pick<StoryContext, 'args'>) =>
              widgetSource(example, { ...args, ...variation }),
          },
        },
      },
      play: async ({ args }) => void (await play(args.onSave)),
    };
  };
  const savesStored: Play = async (onSave) => {
    await example.showsStored();
    await saves(onSave, { [path]: example.stored });
  };

  const meta: Meta<Args> = {
    args: { ...example.props, onSave: fn() },
    argTypes: argTypesOf(example.name),
    parameters: {
      example,
      docs: {
        page: WidgetPage,
        description: {
          component: `${api[example.name]!.doc}\n\n**Value:** \`${example.valueType}\`\n\n${example.advice}`,
        },
      },
    },
  };

  return {
    meta,
    variation: (description: string, props: Variation, play: Play) => story(props, play, description),
    Empty: story(STATES.Empty, async (onSave) => {
      await expect(await controlOf(example)).toBeInTheDocument();
      await saves(onSave, example.emptyOutput === undefined ? {} : { [path]: example.emptyOutput });
    }),
    Editing: story(STATES.Editing, async (onSave) => {
      await example.edit();
      await saves(onSave, { [path]: example.edited });
    }),
    Filled: story(STATES.Filled, savesStored),
    Invalid: story(
      STATES.Invalid,
      async (onSave) => {
        await press('Save');
        await sees(REFUSAL);
        await expect(await controlOf(example)).toHaveAccessibleDescription(expect.stringContaining(REFUSAL));
        await expect(onSave).not.toHaveBeenCalled();
      },
      undefined,
      true,
    ),
    Pending: story(
      STATES.Pending,
      async (onSave) => {
        await eventually(async () => expect(await controlOf(example)).toHaveAttribute('aria-busy', 'true'));
        await press('Save');
        await expect(page().getByRole('button', { name: 'Save' })).toHaveAttribute('aria-busy', 'true');
        await expect(onSave).not.toHaveBeenCalled();
      },
      'Its rule never answers, so the state stays in view.',
      true,
    ),
    Disabled: story(STATES.Disabled, async (onSave) => {
      await expect(isInert(await controlOf(example))).toBe(true);
      await savesStored(onSave);
    }),
  };
}
