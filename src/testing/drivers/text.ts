import { fireEvent } from '@testing-library/dom';
import { all } from '../find-field';
import { click, focus, pressKey, replaceText, settle } from '../gestures';
import { propsAround } from '../react-props';
import { isRecord, wants, type Driver } from './driver';

export const TEXT_INPUT = 'textarea,input:not([type=hidden],[type=range],[type=file],[type=radio],[type=checkbox])';

/** A number, or one with a unit, is written with the decimal mark of the widget's locale. */
export function textFor(input: HTMLElement, value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === 'object' && value) throw wants('text or a number', value);
  const text = String(value ?? '');
  const isAmount = typeof value === 'number' || /^-?\d+\.\d+[a-z%]+$/i.test(text);
  const locale = isAmount && propsAround<{ field: unknown; locale?: string }>(input, 'field', 'locale')?.locale;
  if (!locale || input.matches('[type=number]')) return text;
  return text.replace('.', (0.5).toLocaleString(locale, { numberingSystem: 'latn' })[1]!);
}

export const text: Driver = (field, value) => {
  const input = all<HTMLInputElement>(field, TEXT_INPUT)[0]!;
  return replaceText(input, textFor(input, value));
};

/** `null` clears the stored secret, and blank text keeps it. */
export const secret: Driver = async (field, value) => {
  const button = (name: string) => field.querySelector<HTMLElement>(`[data-test-subj=${name}]`);
  if (button('secretFieldKeep')) await click(button('secretFieldKeep')!);
  await text(field, value);
  if (value !== null) return;
  if (!button('secretFieldClear')) throw new Error('It has no stored secret that may be cleared.');
  await click(button('secretFieldClear')!);
};

/** The editor measures its text a frame after each edit, and would throw in jsdom, whose ranges cannot be measured. */
function lendRangesASize(): void {
  Range.prototype.getClientRects ??= () => document.createElement('span').getClientRects();
  Range.prototype.getBoundingClientRect ??= () => document.createElement('span').getBoundingClientRect();
}

async function pasteOver(content: HTMLElement, text: string): Promise<void> {
  await focus(content);
  // Only one of the two is the editor's "select all" on this platform, and on a Mac the first goes to the line's start.
  for (const modifier of ['ctrlKey', 'metaKey']) await pressKey(content, 'a', { [modifier]: true });
  if (!text) return pressKey(content, 'Backspace');
  // jsdom has no DataTransfer, and a browser's ClipboardEvent takes nothing else.
  const paste = new Event('paste', { bubbles: true, cancelable: true });
  fireEvent(content, Object.assign(paste, { clipboardData: { getData: () => text } }));
  await settle();
}

export const editor: Driver = async (field, value) => {
  const text = isRecord(value) || Array.isArray(value) ? JSON.stringify(value, null, 2) : String(value ?? '');
  const content = () => all(field, '.cm-content')[0];
  const first = content()!;
  lendRangesASize();
  await pasteOver(first, text);
  // StrictMode builds an editor again just after it is first drawn, and the one that it discards takes no text.
  const current = content();
  if (current && current !== first) await pasteOver(current, text);
};
