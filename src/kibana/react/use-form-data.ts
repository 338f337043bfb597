import { memo, useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { toArray, type FormData } from '../../core/internal';
import { useStore } from '../../react/form-context';
import type { FormDataProviderProps } from '../../react/form-data-provider';
import type { AnyForm } from '../../react/form-provider';
import { useCommit } from '../../react/use-commit';
import { DataWatch } from '../model/data-watch';
import type { FormHook } from '../types';

interface Options<Internal extends object, Data extends object> {
  /** Paths of fields. Other changes cause no render. Without it, every change does. */
  watch?: string | readonly string[];
  /** Needed in the component that calls `useForm`, which is outside its own `<Form>`. */
  form?: FormHook<Data, Internal> | AnyForm;
  /** Called with the data after each watched change, before the rules run. */
  onChange?: (data: Internal) => void;
}

/**
 * Watches values. `data` is nested and not serialized, and is `{}` until fields have mounted. `getFormData` is a new
 * function whenever `data` is new.
 */
export function useFormData<Internal extends object = FormData, Data extends object = Internal>({
  watch,
  form,
  onChange,
}: Options<Internal, Data> = {}): [data: Internal & FormData, getFormData: () => Data, isReady: boolean] {
  const store = useStore(form, 'useFormData');
  const paths = JSON.stringify(toArray(watch));
  // eslint-disable-next-line react-hooks/exhaustive-deps -- It is given later paths when it starts.
  const watcher = useMemo(() => new DataWatch(store, toArray(watch)), [store]);
  const [told, setTold] = useState<{ watcher: DataWatch; data: FormData }>();
  const latest = useRef({ onChange, told });
  useCommit(() => void (latest.current.onChange = onChange));
  useEffect(
    () =>
      watcher.start(JSON.parse(paths), (data, isChanged) => {
        if (isChanged) latest.current.onChange?.(data as Internal);
        if (data !== latest.current.told?.data) setTold((latest.current.told = { watcher, data }));
      }),
    [watcher, paths],
  );
  const data = told?.watcher === watcher ? told.data : watcher.data;
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Applications list it as a dependency, to hear of changes.
  const getFormData = useCallback(() => store.status.form.getFormData() as Data, [store, data]);
  return [data as Internal & FormData, getFormData, !!told || Object.keys(data).length > 0];
}

function FormDataView({ pathsToWatch, children }: FormDataProviderProps): ReactNode {
  const [data, , isReady] = useFormData({ watch: pathsToWatch });
  return isReady ? children(data) : null;
}

/** Draws from the form's values, once fields have mounted. */
export const FormDataProvider = /* @__PURE__ */ memo(FormDataView) as <Internal extends object = FormData>(
  props: FormDataProviderProps<Internal>,
) => ReactNode;
