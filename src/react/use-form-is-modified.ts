import { isModified, resolve, toArray } from '../core/internal';
import { useStore } from './form-context';
import type { AnyForm } from './form-provider';
import { useSelector } from './use-selector';

export interface UseFormIsModifiedOptions {
  /** Needed in the component that calls `useForm`, which is outside its own `<Form>`. */
  form?: AnyForm;
  /** Paths whose changes do not count. */
  discard?: string | readonly string[];
}

/**
 * Whether the output differs from the baseline, which is when `form.getChanges()` lists something.
 *
 * @example
 * const hasUnsavedChanges = useFormIsModified({ form });
 */
export function useFormIsModified({ form, discard }: UseFormIsModifiedOptions = {}): boolean {
  const store = useStore(form, 'useFormIsModified');
  const ignored = () => toArray(discard).map((path) => resolve(store.tree.root, path));
  return useSelector(store, () => isModified(store.values, ignored()));
}
