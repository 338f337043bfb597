import { expect, userEvent, waitFor, within } from '@storybook/test';

type Name = string | RegExp;

/** The whole page, since popovers and modals are drawn outside the story's own element. */
export const page = () => within(document.body);

/** A failure is passed on without a dump of the page, which Storybook's own markup would fill. */
const PATIENCE = { timeout: 5000, onTimeout: (error: Error) => error };

export const eventually = (check: () => unknown) => waitFor(check, PATIENCE);

export const byRole = (role: string, name?: Name) => page().findByRole(role, { name }, PATIENCE);

export const byLabel = (label: Name) => page().findByLabelText(label, { selector: 'input,select,textarea' }, PATIENCE);

/** A popover takes no clicks until it has slid in. */
export async function click(role: string, name?: Name): Promise<void> {
  const element = await byRole(role, name);
  await eventually(() => expect(getComputedStyle(element).pointerEvents).not.toBe('none'));
  await userEvent.click(element);
}

export const press = (name: Name) => click('button', name);

/** Types at the end of what a field holds. */
export const type = async (label: Name, keys: string) => userEvent.type(await byLabel(label), keys);

export async function replace(label: Name, keys: string): Promise<void> {
  await userEvent.clear(await byLabel(label));
  if (keys) await type(label, keys);
}

export const choose = async (label: Name, option: string) => userEvent.selectOptions(await byLabel(label), option);

export const sees = (text: Name) => eventually(() => expect(page().getAllByText(text)[0]).toBeVisible());

export const seesNo = (text: Name) => eventually(() => expect(page().queryByText(text)).toBeNull());

/** The field is marked invalid, and a screen reader would read this message with it. */
export const seesError = (label: Name, message: string) =>
  eventually(async () => {
    const input = await byLabel(label);
    await expect(input).toHaveAttribute('aria-invalid', 'true');
    await expect(input).toHaveAccessibleDescription(expect.stringContaining(message));
  });

/** Presses the button, and expects `onSave` to be given exactly `data`. */
export async function saves(onSave: unknown, data: unknown, button: Name = 'Save'): Promise<void> {
  const calls = () => (onSave as { mock: { calls: unknown[][] } }).mock.calls;
  const before = calls().length;
  await press(button);
  await eventually(() => expect(calls()).toHaveLength(before + 1));
  await expect(calls().at(-1)![0]).toStrictEqual(data);
}

export const seesValue = (label: Name, value: string) =>
  eventually(async () => expect(await byLabel(label)).toHaveValue(value));

export const seesChecked = (role: string, name: Name) =>
  eventually(() => page().getByRole(role, { name, checked: true }));

/** Replaces the text in the field that holds `old`, where its label alone would not say which. */
export async function retype(old: string, keys: string): Promise<void> {
  await userEvent.clear(await page().findByDisplayValue(old, undefined, PATIENCE));
  await userEvent.keyboard(keys);
}

export const hasFocus = (label: Name) => eventually(async () => expect(await byLabel(label)).toHaveFocus());

/** Keeps the next call of `onSave` from ending. Returns what ends it. */
export function holdOpen(onSave: { mockReturnValueOnce(value: unknown): unknown }): () => void {
  let finish!: () => void;
  onSave.mockReturnValueOnce(new Promise<void>((resolve) => (finish = resolve)));
  return finish;
}
