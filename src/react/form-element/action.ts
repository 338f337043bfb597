import type { Store } from '../../core/internal';
import { resetInputs } from './native-inputs';
import { fireSubmit } from './submit-buttons';

const released = /* @__PURE__ */ new WeakSet<Element>();
const acting = /* @__PURE__ */ new WeakSet<Element>();

/** Whether React 19 has a function to call for this submit. It marks a button that has one with a `javascript:` URL. */
export const hasAction = (action: unknown, submitter: HTMLElement | null | undefined): boolean =>
  typeof action === 'function' || !!submitter?.getAttribute('formaction')?.startsWith('javascript:');

/** Whether a submit event is the one that `runAction` has fired for React. */
export const isReleased = (element: Element): boolean => released.has(element);

/** Whether the browser's next reset of a form will be taken for the end of an action. */
export const isActing = (element: Element): boolean => acting.has(element);

/** Lets React run the action of a form that has been found valid, with its pending state and its submitter's value. */
export function runAction(store: Store, form: HTMLElement, submitter: HTMLElement | null | undefined): void {
  // React resets the form when its last action ends, which by its own rules leaves controlled inputs as they are.
  const keepValues = (event: Event) => {
    if (!event.isTrusted) return;
    event.preventDefault();
    resetInputs(store, form);
    acting.delete(form);
    form.removeEventListener('reset', keepValues);
  };
  if (!acting.has(form)) form.addEventListener('reset', keepValues);
  acting.add(form);
  // `FormData` takes only a submitter that belongs to the form.
  const isOutside = submitter && (submitter as HTMLButtonElement).form !== form;
  const standIn = isOutside ? form.appendChild(submitter.cloneNode() as HTMLElement) : undefined;
  released.add(form);
  fireSubmit(form, standIn ?? submitter ?? undefined);
  released.delete(form);
  standIn?.remove();
}
