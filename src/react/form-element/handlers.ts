import type { FormEvent, FormHTMLAttributes, KeyboardEvent, MouseEvent } from 'react';
import type { Store } from '../../core/internal';
import { hasAction, isActing, isReleased, runAction } from './action';
import { resetInputs } from './native-inputs';
import { submitByClick, submitByEnter, takeClickCount } from './submit-buttons';
import { submitFromUi } from './submit-from-ui';

type Attributes = FormHTMLAttributes<HTMLElement>;

/** The events that some `Form` has dealt with. React bubbles them on to the outer ones, through portals too. */
const claimed = /* @__PURE__ */ new WeakSet<Event>();
const ENTER_DOES_NOT_SUBMIT = /^(button|submit|reset|image|file|color)$/;

const claim = ({ nativeEvent }: { nativeEvent: Event }) => !claimed.has(nativeEvent) && !!claimed.add(nativeEvent);

/** Some other `<form>`, in a portal below this one, is none of its business. */
const isOwn = (event: FormEvent<HTMLElement>) => event.currentTarget.contains(event.target as Node);

/** Whether a key press is one at which a browser would submit the element that hears of it. */
export function isEnterToSubmit(event: KeyboardEvent<HTMLElement>): boolean {
  const input = event.target as HTMLInputElement;
  if (event.key !== 'Enter' || event.defaultPrevented || input.tagName !== 'INPUT') return false;
  // Safari ends a composition before this event, and leaves only the key code to tell by.
  const isComposing = event.nativeEvent.isComposing || event.keyCode === 229;
  return isOwn(event) && !ENTER_DOES_NOT_SUBMIT.test(input.type) && !isComposing;
}

/** The handlers that make an element behave as a form. Each runs the caller's own first, which may prevent the rest. */
export const formHandlers = (store: Store, own: Attributes) => ({
  onSubmit(event: FormEvent<HTMLElement>): void {
    const form = event.target as HTMLElement;
    if (!isOwn(event)) return;
    event.stopPropagation();
    if (isReleased(form)) return;
    const { submitter } = event.nativeEvent as SubmitEvent;
    const detail = takeClickCount(submitter);
    own.onSubmit?.(event as never);
    if (event.defaultPrevented) return;
    event.preventDefault();
    submitFromUi(
      store,
      { detail },
      hasAction(own.action, submitter) ? () => runAction(store, form, submitter) : undefined,
    );
  },

  onReset(event: FormEvent<HTMLElement>): void {
    if (!isOwn(event)) return;
    event.stopPropagation();
    own.onReset?.(event);
    if (event.defaultPrevented) return;
    event.preventDefault();
    resetInputs(store, event.currentTarget);
    store.status.form.reset();
  },

  onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    own.onKeyDown?.(event);
    if (!claim(event) || !isEnterToSubmit(event)) return;
    event.preventDefault();
    submitByEnter(store, event.currentTarget);
  },

  onClick(event: MouseEvent<HTMLElement>): void {
    own.onClick?.(event);
    const element = event.currentTarget;
    const button = (event.target as Element).closest<HTMLButtonElement>('button,input');
    if (!button || !claim(event) || event.defaultPrevented || !isOwn(event) || button.hasAttribute('form')) return;
    if (button.type === 'submit' && (button.form || button.hasAttribute('type')))
      submitByClick(store, button, event, element);
    // A browser would reset the `<form>` around an inner one, and its reset could be taken for React's.
    if (button.type === 'reset' && (button.form !== element || isActing(element))) {
      event.preventDefault();
      element.dispatchEvent(new Event('reset', { bubbles: true, cancelable: true }));
    }
  },
});

/** A browser stops these two events at a `<form>` that is not their target, so an inner form takes them on their way down. */
export function innerFormHandlers(store: Store, own: Attributes) {
  const handlers = formHandlers(store, own);
  const onTarget = (handle: (event: FormEvent<HTMLElement>) => void) => (event: FormEvent<HTMLElement>) => {
    if (event.target === event.currentTarget) handle(event);
  };
  return { ...handlers, onSubmitCapture: onTarget(handlers.onSubmit), onResetCapture: onTarget(handlers.onReset) };
}
