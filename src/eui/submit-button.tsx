import { EuiButton, EuiLoadingSpinner, useCombinedRefs, useEuiI18n, type EuiButtonProps } from '@elastic/eui';
import { useCallback, useMemo, type ButtonHTMLAttributes, type MouseEvent, type ReactElement, type Ref } from 'react';
import { useStore } from '../react/form-context';
import { adoptButton, submitByClick } from '../react/form-element/submit-buttons';
import type { AnyForm } from '../react/form-provider';
import { useSelector } from '../react/use-selector';

export interface SubmitButtonProps
  extends EuiButtonProps, Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'form' | 'color' | 'type'> {
  /** Needed outside the `<Form>`, as in a modal's footer. */
  form?: AnyForm;
  /** Receives the `<button>`. */
  buttonRef?: Ref<HTMLButtonElement>;
}

const Spinner = () => (
  <EuiLoadingSpinner size="m" aria-hidden color={{ border: 'transparent', highlight: 'currentColor' }} />
);

/**
 * Submits the form, and shows progress. It does not disable itself: on an invalid form, pressing it shows why; and
 * during a slow save it keeps the focus, and can send a later edit.
 */
export function SubmitButton({ form, children, onClick, buttonRef, ...props }: SubmitButtonProps): ReactElement {
  const store = useStore(form, 'SubmitButton');
  const isSubmitting = useSelector(store, () => store.submitter.isSubmitting.get());
  const label = useEuiI18n('hookfields.submitButton.label', 'Submit');
  const adopt = useCallback((button: HTMLElement | null) => void (button && adoptButton(store, button)), [store]);
  const refs = useMemo(() => [adopt, buttonRef], [adopt, buttonRef]);
  const ref = useCombinedRefs(refs);
  const submit = (event: MouseEvent<HTMLButtonElement>) => {
    onClick?.(event);
    if (!event.defaultPrevented) submitByClick(store, event.currentTarget, event);
  };
  return (
    <EuiButton
      fill
      {...props}
      {...(isSubmitting && { iconType: Spinner })}
      buttonRef={ref}
      type="submit"
      aria-busy={isSubmitting}
      onClick={submit}
    >
      {children ?? label}
    </EuiButton>
  );
}
