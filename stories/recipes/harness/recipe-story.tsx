import type { StoryObj } from '@storybook/react';
import { expect, userEvent, within } from '@storybook/test';
import type { SchemaEntry } from 'hookfields';
import { byLabel, byRole, eventually, press } from '../../support/person';
import { Recipe } from './recipe';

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

interface RecipeStory {
  title: string;
  schema: SchemaEntry;
  example: string;
  /** Edits the example, breaks a rule, sees its message and mends it. */
  edit(): Promise<unknown>;
  /** What that changes in the text: each old part, and its new one. */
  changes: [string, string][];
}

export const recipeStory = ({ edit, changes, ...props }: RecipeStory): StoryObj => ({
  render: () => <Recipe {...props} />,
  async play() {
    await seesYaml(props.example);
    await edit();
    for (const [old] of changes) await expect(props.example).toContain(old);
    await seesYaml(changes.reduce((text, [old, next]) => text.replace(old, () => next), props.example));
    await eventually(() => expect(document.querySelector('[aria-invalid=true]')).toBeNull());
  },
});
