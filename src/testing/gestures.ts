// The events that a browser sends for what a person does. user-event would send them too, but Storybook has its own
// copy of it, and once a second copy has touched a page, React no longer hears what the first one types.
import { fireEvent, getConfig } from '@testing-library/dom';

const FOCUSABLE = 'input,select,textarea,button,a[href],[tabindex],[contenteditable=true]';

/** Lets React draw what the last event has caused. */
export const settle = (): Promise<void> => new Promise((done) => setTimeout(done));

/** Focuses `next`, or nothing. A page in the background moves its focus silently, and is then told of it. */
function moveFocus(page: Document, next: HTMLElement | null): void {
  const before = page.activeElement as HTMLElement;
  let isHeard = false;
  const hear = () => (isHeard = true);
  for (const type of ['focusin', 'focusout']) page.addEventListener(type, hear, true);
  getConfig().eventWrapper(() => (next ? next.focus() : before.blur()));
  for (const type of ['focusin', 'focusout']) page.removeEventListener(type, hear, true);
  if (isHeard || page.activeElement === before) return;
  for (const type of ['blur', 'focusOut'] as const) fireEvent[type](before, { relatedTarget: next });
  if (next) for (const type of ['focus', 'focusIn'] as const) fireEvent[type](next, { relatedTarget: before });
}

export async function focus(element: HTMLElement): Promise<void> {
  moveFocus(element.ownerDocument, element);
  await settle();
}

/** Moves on from a field, so that it shows its error at once. */
export async function leave(field: HTMLElement): Promise<void> {
  if (field.contains(field.ownerDocument.activeElement)) moveFocus(field.ownerDocument, null);
  await settle();
}

export async function click(element: HTMLElement): Promise<void> {
  fireEvent.pointerDown(element);
  if (fireEvent.mouseDown(element)) moveFocus(element.ownerDocument, element.closest<HTMLElement>(FOCUSABLE));
  await settle();
  fireEvent.pointerUp(element);
  fireEvent.mouseUp(element);
  fireEvent.click(element, { detail: 1 });
  await settle();
}

/** Presses a key for its handlers. It types nothing, and Enter submits no form. */
export async function pressKey(element: HTMLElement, key: string, modifiers?: KeyboardEventInit): Promise<void> {
  fireEvent.keyDown(element, { key, ...modifiers });
  fireEvent.keyUp(element, { key, ...modifiers });
  await settle();
}

/** Pastes over an input's text: so it may hold any character, and a long one takes no longer than a short one. */
export async function replaceText(input: HTMLInputElement, text: string): Promise<void> {
  await focus(input);
  const value = input.maxLength < 0 ? text : text.slice(0, input.maxLength);
  if (input.value === value) return;
  fireEvent.input(input, { target: { value }, inputType: value ? 'insertFromPaste' : 'deleteContentBackward' });
  await settle();
  // user-event remembers what it has typed here, until the value is set this way.
  Object.assign(input, { value: input.value });
}

/** Ends a choice in one of the browser's own lists or dialogs. */
export async function confirm(control: HTMLElement, choose: () => void): Promise<void> {
  await focus(control);
  choose();
  fireEvent.input(control);
  fireEvent.change(control);
  await settle();
}
