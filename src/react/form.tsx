import {
  createContext,
  useContext,
  useEffect,
  type ElementType,
  type FormEvent,
  type FormHTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
} from 'react';
import { useStore } from './form-context';
import { FormProvider, type AnyForm } from './form-provider';
import { submitFromUi } from './submit-from-ui';

export interface FormProps extends FormHTMLAttributes<HTMLElement> {
  /** The form from `useForm`. */
  form: AnyForm;
  /** Drawn instead of the `<form>` element, with the other props. */
  FormWrapper?: ElementType;
  [prop: string]: unknown;
}

const IsInsideForm = /* @__PURE__ */ createContext(false);
/** The events that some `Form` has dealt with. React bubbles them on to the outer ones, through portals too. */
const claimed = /* @__PURE__ */ new WeakSet<Event>();
const ENTER_DOES_NOT_SUBMIT = /^(button|submit|reset|image|file|color)$/;

function claim({ nativeEvent }: { nativeEvent: Event }): boolean {
  return !claimed.has(nativeEvent) && !!claimed.add(nativeEvent);
}

/** A browser would do nothing in a form with no submit button, and could pick an inner form's button. */
function submitByEnter(element: HTMLElement, submit: () => void): void {
  const real = element.tagName === 'FORM' ? (element as HTMLFormElement) : undefined;
  // Not `real.elements`, which an input named "elements" would hide.
  const buttons = (element.getRootNode() as Document).querySelectorAll<HTMLButtonElement>('button,input[type=submit]');
  const button = [...buttons].find(
    (button) =>
      button.type === 'submit' &&
      (real ? button.form === real : element.contains(button) && button.hasAttribute('type')) &&
      button.closest('[data-inner-form]') === element.closest('[data-inner-form]'),
  );
  if (button) button.click();
  else if (real) real.requestSubmit();
  else submit();
}

/**
 * Provides a form to its fields, and draws a `<form>`, so that Enter submits. HTML forbids one `<form>` inside another,
 * so an inner `Form` is a `<div>` that submits itself in the same ways.
 *
 * @example
 * <Form form={form}>
 *   <UseField path="title" />
 *   <button type="submit">Save</button>
 * </Form>
 */
export function Form({ form, FormWrapper, children, ...rest }: FormProps): ReactElement {
  const store = useStore(form, 'Form');
  const isInner = useContext(IsInsideForm);
  const own = rest as FormHTMLAttributes<HTMLElement>;
  const Element = FormWrapper ?? (isInner ? 'div' : 'form');

  // A modal's footer names its form by id. No browser does that for a `<div>`.
  const innerId = isInner && own.id;
  useEffect(() => {
    if (!innerId) return;
    const onClick = (event: Event) => {
      const button = (event.target as Element).closest?.<HTMLButtonElement>('[form]');
      const isOurs = button?.type === 'submit' && !button.form && button.getAttribute('form') === innerId;
      if (isOurs && !event.defaultPrevented) submitFromUi(store, event);
    };
    document.addEventListener('click', onClick);
    return () => document.removeEventListener('click', onClick);
  }, [innerId, store]);

  const handlers = {
    onSubmit(event: FormEvent<HTMLElement>) {
      // Some other `<form>`, in a portal below this one, is none of its business.
      if (!event.currentTarget.contains(event.target as Node)) return;
      event.stopPropagation();
      own.onSubmit?.(event as never);
      if (!event.defaultPrevented) submitFromUi(store, event);
    },
    onKeyDown(event: KeyboardEvent<HTMLElement>) {
      own.onKeyDown?.(event);
      const input = event.target as HTMLInputElement;
      if (event.key !== 'Enter' || !claim(event) || event.defaultPrevented || input.tagName !== 'INPUT') return;
      if (!event.currentTarget.contains(input) || ENTER_DOES_NOT_SUBMIT.test(input.type)) return;
      // Safari ends a composition before this event, and leaves only the key code to tell by.
      if (event.nativeEvent.isComposing || event.keyCode === 229) return;
      event.preventDefault();
      submitByEnter(event.currentTarget, () => submitFromUi(store, event));
    },
    onClick(event: MouseEvent<HTMLElement>) {
      own.onClick?.(event);
      const button = (event.target as Element).closest<HTMLButtonElement>('button,input');
      if (button?.type !== 'submit' || !claim(event) || event.defaultPrevented) return;
      if (!event.currentTarget.contains(button) || button.hasAttribute('form')) return;
      // A real form's own submit event follows, but that one does not tell of a double click.
      const isReal = button.form === event.currentTarget;
      if (isReal ? event.detail > 1 : button.form || button.hasAttribute('type')) submitFromUi(store, event);
    },
  };

  return (
    <FormProvider form={form}>
      <IsInsideForm.Provider value={true}>
        <Element
          {...(Element === 'form' && { noValidate: true })}
          {...(isInner && { 'data-inner-form': '' })}
          {...rest}
          {...handlers}
        >
          {children}
        </Element>
      </IsInsideForm.Provider>
    </FormProvider>
  );
}
