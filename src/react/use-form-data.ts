import { useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import {
  readValue,
  toArray,
  Watcher,
  type CheckedPath,
  type FormData,
  type FormHook,
  type HasShape,
  type Loose,
} from '../core/internal';
import { useStore } from './form-context';

type Each<Shape, Path extends string> = Path extends unknown ? CheckedPath<Shape, Path> : never;

export interface UseFormDataOptions<
  Internal extends object = FormData,
  Data extends object = Internal,
  Shape = Loose,
  Path extends string = string,
> {
  /** Paths of fields, groups or arrays. Other changes cause no render. Without it, every change does. */
  watch?: Each<Shape, Path> | readonly Each<Shape, Path>[];
  /** Needed in the component that calls `useForm`, which is outside its own `<Form>`. With it, `watch` is checked. */
  form?: FormHook<Data, Internal> & HasShape<Shape>;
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
export function useFormData<
  Internal extends object = FormData,
  Data extends object = Internal,
  Shape = Loose,
  Path extends string = string,
>(
  options?: UseFormDataOptions<Internal, Data, Shape, Path>,
): [data: Internal, getFormData: () => Data, isReady: boolean];
export function useFormData({ watch, form, onChange }: UseFormDataOptions = {}): [FormData, () => FormData, boolean] {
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
  const data = ((version ? watcher.take() : isReady ? readValue(store.tree.root) : undefined) ?? NOTHING) as FormData;
  useEffect(() => {
    if (!isReady || reported.current === data) return;
    reported.current = data;
    onChange?.(data);
  });
  return [data, store.status.form.getFormData, isReady];
}
