import type { StoryObj } from '@storybook/react';
import { expect, userEvent, within } from '@storybook/test';
import { byLabel, byRole, eventually, press } from '../../support/person';
import { Recipe, type RecipeProps } from './recipe';

export const recipePage = { hasInspector: false, isWide: true, controls: { disable: true } };

export async function seesYaml(text: string): Promise<void> {
  const pane = await byRole('region', 'YAML');
  await eventually(() => expect(pane.textContent).toBe(text));
}

export async function paste(text: string): Promise<void> {
  if ((await byRole('button', 'Load your own file')).ariaExpanded === 'false') await press('Load your own file');
  await userEvent.clear(await byLabel('Or paste YAML'));
  await userEvent.paste(text);
  await press('Load');
}

/** Opens a folded section inside a row or another section. */
export const unfold = async (holder: string, name: string) =>
  userEvent.click(within(await byRole('group', holder)).getByRole('button', { name }));

/** Takes an entry out of a combo box. */
export const drop = (entry: string) => press(`Remove ${entry} from selection in this group`);

interface RecipeStories extends Required<RecipeProps> {
  /** Edits the example, breaks a rule, sees its message and mends it. */
  edit(): Promise<unknown>;
  /** What that changes in the text: each old part, and its new one. */
  changes: [string, string][];
}

/** A recipe as a visitor finds it, and the same with its interaction test. Only the second needs to be run. */
export function recipeStories({ edit, changes, ...props }: RecipeStories): { editor: StoryObj; test: StoryObj } {
  const editor = { render: () => <Recipe {...props} /> };
  async function play() {
    await seesYaml(props.example);
    await edit();
    for (const [old] of changes) await expect(props.example).toContain(old);
    await seesYaml(changes.reduce((text, [old, next]) => text.replace(old, () => next), props.example));
    await eventually(() => expect(document.querySelector('[aria-invalid=true]')).toBeNull());
  }
  return { editor, test: { ...editor, play } };
}
