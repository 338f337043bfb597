import { EuiForm } from '@elastic/eui';
import { createContext, useContext, useMemo, type ElementType, type ReactElement, type ReactNode } from 'react';
import type * as Own from '../../core';
import { internalOf, type Loose } from '../../core/internal';
import { useFormContext as useOwnFormContext } from '../../react/form-context';
import { FormProvider as OwnFormProvider, type AnyForm } from '../../react/form-provider';
import { useFormStore } from '../../react/use-form';
import { useSelector } from '../../react/use-selector';
import { KibanaStore } from '../model/store';
import type { FormConfig, FormHook } from '../types';

/** Makes a form. Its `defaultValue` is read once: give later data to `form.reset` or `form.updateFieldValues`. */
export function useForm<Data extends object = Own.FormData, Internal extends object = Data>(
  config: FormConfig<Data, Internal> = {},
): { form: FormHook<Data, Internal> } {
  const options = { focusOnError: false, ...config?.options };
  const [store] = useFormStore({ ...(config as Own.FormConfig), options }, KibanaStore);
  return { form: useSelector(store, () => (store as KibanaStore).form.get()) as FormHook<Data, Internal> };
}

/** The very object that was provided, since an application may lay methods of its own over a form's. */
const FormContext = /* @__PURE__ */ createContext<AnyForm | undefined>(undefined);

/** A test's mock of a form is laid over a real one, which the fields join. */
function MockProvider({ mock, children }: { mock: object; children?: ReactNode }): ReactElement {
  const { form } = useForm();
  return <FormProvider form={useMemo(() => ({ ...form, ...mock }), [form, mock])}>{children}</FormProvider>;
}

/** Provides a form to the fields inside it, and renders no element. */
export function FormProvider({ form, children }: { form: AnyForm; children?: ReactNode }): ReactElement {
  if (form && 'submit' in form && !internalOf(form)) return <MockProvider mock={form}>{children}</MockProvider>;
  return (
    <FormContext.Provider value={form}>
      <OwnFormProvider form={form}>{children}</OwnFormProvider>
    </FormContext.Provider>
  );
}

/** The form that the nearest `Form` provides. */
export function useFormContext<Data extends object = Own.FormData, Internal extends object = Data>({
  throwIfNotFound = true,
}: { throwIfNotFound?: boolean } = {}): FormHook<Data, Internal> {
  const given = useContext(FormContext);
  const nearest = useOwnFormContext({ throwIfNotFound });
  // A `Form` of another entry may stand nearer.
  return (internalOf(given) === internalOf(nearest) ? given : nearest) as FormHook<Data, Internal>;
}

interface FormProps {
  form: AnyForm;
  /** Drawn instead of `EuiForm`, with the other props. */
  FormWrapper?: ElementType;
  children?: ReactNode;
  [prop: string]: Loose;
}

/** Provides a form to its fields, and draws an `EuiForm`. That is a `<div>`, so Enter submits nothing. */
export function Form({ form, FormWrapper = EuiForm, ...rest }: FormProps): ReactElement {
  return (
    <FormProvider form={form}>
      <FormWrapper {...rest} />
    </FormProvider>
  );
}
