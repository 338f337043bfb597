import type { ReactNode } from 'react';
import { foreseeAll, isPromise, resolve, toArray, type FormData } from '../core/internal';
import { useStore } from './form-context';
import { useFormData } from './use-form-data';

export interface FormDataProviderProps<Internal extends object = FormData> {
  /** Paths of fields, groups or arrays. Without it, every change renders. */
  pathsToWatch?: string | readonly string[];
  /** Draws from the values, which are nested and not serialized. */
  children: (data: Internal) => ReactNode;
}

/**
 * Draws from the form's values. It does so from the first render on if the starting data has what it watches, and
 * otherwise once the fields have mounted.
 *
 * @example
 * <FormDataProvider pathsToWatch="title">{({ title }) => <h1>{title}</h1>}</FormDataProvider>
 */
export function FormDataProvider<Internal extends object = FormData>({
  pathsToWatch,
  children,
}: FormDataProviderProps<Internal>): ReactNode {
  const [data, , isReady] = useFormData<Internal>({ watch: pathsToWatch });
  const { root } = useStore(undefined, 'FormDataProvider').tree;
  if (isReady) return children(data);
  try {
    const foreseen = foreseeAll(
      root,
      toArray(pathsToWatch).map((path) => resolve(root, path)),
    );
    return foreseen ? children(foreseen as Internal) : null;
  } catch (thrown) {
    if (isPromise(thrown)) throw thrown;
    // It has read a value that only a field further down gives, or converts. It is drawn again once that has joined.
    return null;
  }
}
