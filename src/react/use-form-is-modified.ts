import { isModified, toArray } from '../core/internal';
import { useSelector, useStore } from './form-context';
import type { AnyForm } from './form-provider';

export interface UseFormIsModifiedOptions {
  /** Needed in the component that calls `useForm`, which is outside its own `<Form>`. */
  form?: AnyForm;
  /** Paths whose changes do not count. */
  discard?: string | readonly string[];
}

/**
 * Whether a value differs from the baseline, rows have changed, or a field that had a value has left the form.
 *
 * @example
 * const hasUnsavedChanges = useFormIsModified({ form });
 */
export function useFormIsModified({ form, discard }: UseFormIsModifiedOptions = {}): boolean {
  const store = useStore(form, 'useFormIsModified');
  return useSelector(store, () => isModified(store, toArray(discard)));
}
