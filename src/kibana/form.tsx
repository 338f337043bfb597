import { EuiForm } from '@elastic/eui';
import { useRef, type ElementType, type ReactElement, type ReactNode } from 'react';
import type * as Own from '../core';
import { isAlike, type Loose } from '../core/internal';
import { FormProvider, type AnyForm } from '../react/form-provider';
import { useFormStore } from '../react/use-form';
import type { FormConfig, FormHook } from './types';

/** Makes a form. A changed `defaultValue` applies to fields that mount later, and to a reset. */
export function useForm<Data extends object = Own.FormData, Internal extends object = Data>(
  config: FormConfig<Data, Internal> = {},
): { form: FormHook<Data, Internal> } {
  const [store, form] = useFormStore({
    ...(config as Own.FormConfig),
    options: { focusOnError: false, ...config.options },
  });
  const given = useRef(config.defaultValue);
  // Not in an effect: fields that mount in this very render start from it, and it changes nothing that is on screen.
  if (!isAlike(given.current, config.defaultValue)) {
    given.current = config.defaultValue;
    store.tree.setBaseline({
      data: store.tree.intake(config.defaultValue, config as Own.FormConfig),
      outranksProps: false,
    });
  }
  return { form: form as FormHook<Data, Internal> };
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
