import { useRef } from 'react';
import {
  foresee,
  isEqual,
  readValue,
  resolve,
  Signal,
  type CheckedPath,
  type FormData,
  type HasShape,
  type Store,
  type TreeNode,
  type ValueAt,
} from '../core/internal';
import { useStore } from './form-context';
import { useSelector } from './use-selector';

const loads = /* @__PURE__ */ new WeakMap<Store, Signal>();

/** Tells when data is loaded or written. Where no field stands, the node itself does not. */
function loadsOf(store: Store): Signal {
  if (!loads.has(store)) {
    const signal = new Signal();
    loads.set(store, signal);
    store.values.observe({ onOperation: ({ type }) => type !== 'set' && signal.notify() });
  }
  return loads.get(store)!;
}

const isInsideField = ({ parent }: TreeNode): boolean => !!parent && (!!parent.field || isInsideField(parent));

function valueAt(store: Store, path: string): unknown {
  const node = resolve(store.tree.root, path);
  node.track();
  loadsOf(store).track();
  if (node.isInForm) return isInsideField(node) ? readValue(node) : foresee(node);
}

/**
 * The value at a path, as its field holds it. The component renders again only when that changes. Until the field has
 * mounted, and where there is none, it is the form's data, so it is right on the first render and on a server. It is
 * `undefined` where the data has nothing, as while a record loads.
 *
 * @param path A field, a group, a list, or a key that has no field.
 * @example
 * const type = useFieldValue('action.type', { form });
 */
export function useFieldValue<Shape = FormData, Path extends string = string>(
  path: CheckedPath<Shape, Path>,
  options?: {
    /** With it, `path` is checked and the result is typed. Without it, the form comes from the context. */
    form?: HasShape<Shape>;
  },
): ValueAt<Shape, Path>;
export function useFieldValue(path: string, { form }: { form?: object } = {}): unknown {
  const store = useStore(form, 'useFieldValue');
  // A group's value is put together anew for each reading. This is only a cache, so any render may write it.
  const last = useRef<unknown>();
  return useSelector(store, () => {
    const value = valueAt(store, path);
    return isEqual(value, last.current) ? last.current : (last.current = value);
  });
}
