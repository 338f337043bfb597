import type { Store } from '../../core/internal';
import { submitFromUi } from './submit-from-ui';

/** The element that each form's `Form` has drawn, and the form of each button that stands outside that. */
const elements = /* @__PURE__ */ new WeakMap<Store, HTMLElement>();
const owners = /* @__PURE__ */ new WeakMap<Element, Store>();
/** A submit event does not tell of a double click, so its button's click is noted for it. */
const clickCounts = /* @__PURE__ */ new WeakMap<Element, number>();

export function setElement(store: Store, element: unknown): void {
  if (element instanceof HTMLElement) elements.set(store, element);
  else elements.delete(store);
}

export const elementOf = (store: Store): HTMLElement | undefined => elements.get(store);

/** Makes a button the form's own, wherever it stands. */
export const adoptButton = (store: Store, button: Element): void => void owners.set(button, store);

export function takeClickCount(button: Element | null | undefined): number | undefined {
  const count = button ? clickCounts.get(button) : undefined;
  if (button) clickCounts.delete(button);
  return count;
}

/** Fires the event that a browser would, where it does not: at a `<div>`, or for a button that it does not connect. */
export function fireSubmit(element: HTMLElement, submitter?: HTMLElement): void {
  const event = new Event('submit', { bubbles: true, cancelable: true });
  element.dispatchEvent(Object.assign(event, { submitter: submitter ?? null }));
}

/** Sees to it that the click of a submit button reaches the form as a submit event. */
export function submitByClick(
  store: Store,
  button: HTMLButtonElement,
  click: { detail: number; preventDefault(): void },
  element = elements.get(store),
): void {
  clickCounts.set(button, click.detail);
  if (element && button.form === element) return;
  if (!element) return submitFromUi(store, click);
  click.preventDefault();
  fireSubmit(element, button);
}

function isButtonOf(store: Store, element: HTMLElement, button: HTMLButtonElement): boolean {
  if (owners.has(button)) return owners.get(button) === store;
  if (button.hasAttribute('form')) return button.getAttribute('form') === element.getAttribute('id');
  const isInside =
    element.tagName === 'FORM' ? button.form === element : element.contains(button) && button.hasAttribute('type');
  return isInside && button.closest('[data-inner-form]') === element.closest('[data-inner-form]');
}

/**
 * Enter presses the form's first submit button, and so does nothing while that is disabled. A browser would do nothing
 * in a form with no button, and could pick an inner form's.
 */
export function submitByEnter(store: Store, element: HTMLElement): void {
  // Not `element.elements`, which an input named "elements" would hide.
  const buttons = (element.getRootNode() as Document).querySelectorAll<HTMLButtonElement>('button,input[type=submit]');
  const button = [...buttons].find((button) => button.type === 'submit' && isButtonOf(store, element, button));
  if (button) return button.getAttribute('aria-disabled') === 'true' ? undefined : button.click();
  if (element.tagName === 'FORM') HTMLFormElement.prototype.requestSubmit.call(element);
  else fireSubmit(element);
}
