import { useEffect, type ReactElement, type ReactNode } from 'react';
import type { HasShape, Store } from '../core/internal';
import { StoreContext, useStore } from './form-context';
import { useSelector } from './use-selector';

/** Any form, whatever the type of its data. */
export type AnyForm = HasShape<unknown> & { readonly id: string };

/** Tells the store when the fields that were joining or leaving have all done so. */
function Settler({ store }: { store: Store }): null {
  useSelector(store, () => store.batch.isDeferred.get());
  useEffect(() => store.batch.settle());
  return null;
}

interface FormProviderProps {
  /** The form from `useForm`. */
  form: AnyForm;
  /** Its fields, and whatever else reads it. */
  children?: ReactNode;
}

/** Provides a form to the fields inside it, and renders no element. */
export function FormProvider({ form, children }: FormProviderProps): ReactElement {
  const store = useStore(form, 'FormProvider');
  return (
    <StoreContext.Provider value={store}>
      {children}
      <Settler store={store} />
    </StoreContext.Provider>
  );
}
