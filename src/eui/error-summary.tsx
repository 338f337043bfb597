import { EuiCallOut, EuiLink, EuiSpacer, useEuiI18n } from '@elastic/eui';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { tryResolve, type FormError } from '../core/internal';
import { useStore } from '../react/form-context';
import type { AnyForm } from '../react/form-provider';
import { useSelector } from '../react/use-selector';

export interface ErrorSummaryProps {
  /** Needed outside the `<Form>`. */
  form?: AnyForm;
  /** Replaces the heading. */
  title?: ReactNode;
  /** Called with the error that was clicked, before its field is focused: the time to open that field's step or tab. */
  onNavigate?: (error: FormError) => void;
}

const NONE: FormError[] = [];

/** After a failed submit, lists the errors as links to their fields, and what `onSubmit` threw. */
export function ErrorSummary({ form, title, onNavigate }: ErrorSummaryProps): ReactElement | null {
  const store = useStore(form, 'ErrorSummary');
  const errors = useSelector(store, () => (store.submitter.failure.get() ? store.status.errors.get() : NONE));
  const thrown = useSelector(store, () => store.submitter.error.get());
  const [heading, unknownFailure] = useEuiI18n<string[]>(
    ['hookfields.errorSummary.title', 'hookfields.errorSummary.submitFailed'],
    ['The form could not be saved', 'Something went wrong. Try again.'],
  );
  if (!errors.length && thrown === undefined) return null;

  const thrownMessage = typeof thrown === 'string' ? thrown : (thrown as Error | null | undefined)?.message;
  const item = (error: FormError) => {
    const node = tryResolve(store.tree.root, error.path);
    const control = node?.field ?? node?.list ?? (error.path ? node?.controls[0] : undefined);
    const text = error.path ? `${error.label ?? error.path}: ${error.message}` : error.message;
    if (!control || !(control.element || onNavigate)) return text;
    const onClick = (event: MouseEvent) => {
      event.preventDefault();
      onNavigate?.(error);
      // React draws what `onNavigate` opened in a microtask.
      if (!store.host.focus(control)) queueMicrotask(() => store.host.focus(control));
    };
    return (
      <EuiLink href="#" color="danger" onClick={onClick}>
        {text}
      </EuiLink>
    );
  };

  return (
    <>
      <EuiCallOut role="alert" color="danger" iconType="error" title={title ?? heading}>
        <ul>
          {thrown !== undefined && <li>{(typeof thrownMessage === 'string' && thrownMessage) || unknownFailure}</li>}
          {errors.map((error, index) => (
            <li key={index}>{item(error)}</li>
          ))}
        </ul>
      </EuiCallOut>
      <EuiSpacer size="m" />
    </>
  );
}
