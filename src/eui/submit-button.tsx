import { EuiButton, EuiLoadingSpinner, useEuiI18n, type EuiButtonProps } from '@elastic/eui';
import type { ButtonHTMLAttributes, MouseEvent, ReactElement } from 'react';
import { useSelector, useStore } from '../react/form-context';
import type { AnyForm } from '../react/form-provider';
import { submitFromUi } from '../react/submit-from-ui';

export interface SubmitButtonProps
  extends EuiButtonProps, Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'form' | 'color' | 'type'> {
  /** Needed outside the `<Form>`, as in a modal's footer. */
  form?: AnyForm;
}

const Spinner = () => (
  <EuiLoadingSpinner size="m" aria-hidden color={{ border: 'transparent', highlight: 'currentColor' }} />
);

/**
 * Submits the form, and shows progress. It is never disabled: on an invalid form, pressing it shows why; and during a
 * slow save it keeps the focus, and can send a later edit.
 */
export function SubmitButton({ form, children, onClick, ...props }: SubmitButtonProps): ReactElement {
  const store = useStore(form, 'SubmitButton');
  const isSubmitting = useSelector(store, () => store.isSubmitting);
  const label = useEuiI18n('hookfields.submitButton.label', 'Submit');
  const submit = (event: MouseEvent<HTMLButtonElement>) => {
    onClick?.(event);
    if (!event.defaultPrevented) submitFromUi(store, event);
  };
  return (
    <EuiButton
      fill
      {...props}
      {...(isSubmitting && { iconType: Spinner })}
      type="submit"
      aria-busy={isSubmitting}
      onClick={submit}
    >
      {children ?? label}
    </EuiButton>
  );
}
