import { createContext, useContext } from 'react';
import { internalOf, type FormData, type FormHook, type Store } from '../core/internal';
import { useSelector } from './use-selector';

/** It holds the store, which never changes, so that a change of status renders no field. */
export const StoreContext = /* @__PURE__ */ createContext<Store | undefined>(undefined);

/** The store behind the `form` prop, else the one in the context. `user` names the caller in the error. */
export function useStore(form: object | undefined, user: string): Store {
  const inherited = useContext(StoreContext);
  const store = form ? internalOf<Store>(form) : inherited;
  if (!store)
    throw new Error(`${user} found no form. Put it inside <Form>, or give it the form that useForm returned.`);
  return store;
}

/**
 * The form that the nearest `Form` or `FormProvider` provides.
 *
 * @example
 * const form = useFormContext<Role>();
 */
export function useFormContext<Data extends object = FormData, Internal extends object = Data>(options?: {
  /** With false, it gives `undefined` where there is no form, instead of an error. True by default. */
  throwIfNotFound?: true;
}): FormHook<Data, Internal>;
export function useFormContext<Data extends object = FormData, Internal extends object = Data>(options: {
  throwIfNotFound: boolean;
}): FormHook<Data, Internal> | undefined;
export function useFormContext({ throwIfNotFound = true } = {}): FormHook | undefined {
  const store = useContext(StoreContext);
  if (!store && throwIfNotFound)
    throw new Error('useFormContext found no form. Call it inside <Form> or <FormProvider>.');
  return useSelector(store, () => store?.status.current());
}
