import { useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { readValue, toArray, Watcher, type FormData, type FormHook } from '../core/internal';
import { useStore } from './form-context';

export interface UseFormDataOptions<Internal extends object = FormData, Data extends object = Internal> {
  /** Paths of fields, groups or arrays. Other changes cause no render. Without it, every change does. */
  watch?: string | readonly string[];
  /** Needed in the component that calls `useForm`, which is outside its own `<Form>`. */
  form?: FormHook<Data, Internal>;
  /** Called with the data once it is ready, and after each watched change. */
  onChange?: (data: Internal) => void;
}

const NOTHING = {};

/**
 * Watches values. `data` is nested and not serialized, and is `{}` until the fields have mounted.
 *
 * @example
 * const [{ protocol }, getFormData, isReady] = useFormData({ watch: 'protocol' });
 */
export function useFormData<Internal extends object = FormData, Data extends object = Internal>({
  watch,
  form,
  onChange,
}: UseFormDataOptions<Internal, Data> = {}): [data: Internal, getFormData: () => Data, isReady: boolean] {
  const store = useStore(form, 'useFormData');
  const paths = JSON.stringify(toArray(watch));
  const watcher = useMemo(
    () => new Watcher(store.values, paths === '[]' ? undefined : JSON.parse(paths)),
    [store, paths],
  );
  const version = useSyncExternalStore(
    watcher.start,
    () => watcher.version,
    () => 0,
  );
  const reported = useRef<unknown>();
  // When only the watched paths are new, the data must not drop back to `{}` for a render.
  const isReady = version > 0 || !!reported.current;
  const data = ((version ? watcher.take() : isReady ? readValue(store.tree.root) : undefined) ?? NOTHING) as Internal;
  useEffect(() => {
    if (!isReady || reported.current === data) return;
    reported.current = data;
    onChange?.(data);
  });
  return [data, store.status.form.getFormData as () => Data, isReady];
}
