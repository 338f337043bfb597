import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useImperativeHandle,
  useRef,
  useSyncExternalStore,
  type ElementType,
  type FormHTMLAttributes,
  type ReactElement,
  type Ref,
} from 'react';
import type { Store } from '../../core/internal';
import { useStore } from '../form-context';
import { FormProvider, type AnyForm } from '../form-provider';
import { useCommit } from '../use-commit';
import { formHandlers, innerFormHandlers } from './handlers';
import { noteEarlyInput } from './native-inputs';
import { elementOf, setElement, submitByClick } from './submit-buttons';

export interface FormProps extends FormHTMLAttributes<HTMLElement> {
  /** The form from `useForm`. */
  form: AnyForm;
  /** Drawn instead of the `<form>` element, with the other props. */
  FormWrapper?: ElementType;
  [prop: string]: unknown;
}

const IsInsideForm = /* @__PURE__ */ createContext(false);

const subscribeToNothing = () => () => {};

/** Takes in what was entered before hydration. It is read before React can overwrite it, and given once fields have joined. */
function useEarlyInput(store: Store): void {
  const isHydrating = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const replay = useRef<() => void>();
  useCommit(() => {
    const element = isHydrating && elementOf(store);
    if (element) replay.current = noteEarlyInput(element);
  }, [store, isHydrating]);
  useEffect(() => replay.current?.(), []);
}

/** A modal's footer names its form by id. No browser follows that to a `<div>`. */
function useButtonsById(store: Store, id: string | false | undefined): void {
  useEffect(() => {
    if (!id) return;
    const onClick = (event: MouseEvent) => {
      const button = (event.target as Element).closest?.<HTMLButtonElement>('[form]');
      const isOurs = button?.type === 'submit' && !button.form && button.getAttribute('form') === id;
      if (isOurs && !event.defaultPrevented) submitByClick(store, button, event);
    };
    document.addEventListener('click', onClick);
    return () => document.removeEventListener('click', onClick);
  }, [id, store]);
}

/**
 * Provides a form to its fields, and draws a `<form>`, so that Enter submits. HTML forbids one `<form>` inside another,
 * so an inner `Form` is a `<div>` that submits and resets itself in the same ways.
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
  const takesRef = typeof Element === 'string' || 'render' in Element;
  const ref = useCallback((element: unknown) => setElement(store, element), [store]);
  // React 19 passes `ref` as a prop.
  useImperativeHandle((takesRef ? rest.ref : undefined) as Ref<unknown>, () => elementOf(store));
  useEarlyInput(store);
  useButtonsById(store, isInner && own.id);

  return (
    <FormProvider form={form}>
      <IsInsideForm.Provider value={true}>
        <Element
          {...(Element === 'form' && { noValidate: true })}
          {...(isInner && { 'data-inner-form': '' })}
          {...rest}
          {...(takesRef && { ref })}
          {...(isInner ? innerFormHandlers : formHandlers)(store, own)}
        >
          {children}
        </Element>
      </IsInsideForm.Provider>
    </FormProvider>
  );
}
