import { useCallback, useEffect, useMemo, useRef, type ReactNode } from 'react';
import { apply, List, readValue, type Store } from '../../core/internal';
import { useStore } from '../../react/form-context';
import {
  useList,
  type FormArrayField,
  type useArray as useOwnArray,
  type UseArray as OwnUseArray,
  type UseArrayOptions,
  type UseArrayProps,
} from '../../react/use-array';
import { goesAlong, KibanaList } from '../model/controls';
import { editsOf } from '../model/edits';
import { toCorePath } from '../model/paths';
import { useDrawnEdit } from './use-drawn-edit';
import { useFormContext } from './form';

/** Gives a list what the same component's list held under its last path. */
function useCarriedRows({ values }: Store, list: List): void {
  const drawn = useRef(list);
  const carried = useMemo(
    () =>
      list instanceof KibanaList && goesAlong(drawn.current, list.node) ? readValue(drawn.current.node) : undefined,
    [list],
  );
  useEffect(() => {
    drawn.current = list;
    if (carried) apply(values, { type: 'write', node: list.node, value: carried, isInternal: true });
  }, [values, list, carried]);
}

function useKibanaArray(props: UseArrayOptions): [FormArrayField, isHidden: boolean] {
  const store = useStore(props.form, 'An array');
  const edits = editsOf(store);
  const [array, list, isHidden] = useList(
    { ...props, path: toCorePath(props.path) },
    undefined,
    edits ? KibanaList : List,
  );
  const provided = useFormContext({ throwIfNotFound: false });
  useCarriedRows(store, list);
  useDrawnEdit(store, list, () => list.rows);

  const { moveItem: move } = array;
  // A place past the end is the end.
  const moveItem = useCallback(
    (from: number, to: number) => move(from, Math.min(to, list.rows.length - 1)),
    [move, list],
  );
  if (!edits) return [array, isHidden];
  const [error] = edits.isOpen(list) ? [] : store.validation.validities.of(list).errors;
  const form = (props.form ?? provided) as FormArrayField['form'];
  return [{ ...array, moveItem, error: error?.message ?? null, form }, isHidden];
}

/** Joins a list of rows to the form for as long as the component is mounted. */
export const useArray = function useArray(props: UseArrayOptions): FormArrayField {
  return useKibanaArray(props)[0];
} as typeof useOwnArray;

/** Declares a list of rows. `getFields()` has it under its path plus `__array__`. */
export const UseArray = function UseArray(props: UseArrayProps): ReactNode {
  const [array, isHidden] = useKibanaArray(props);
  return isHidden ? null : props.children(array);
} as typeof OwnUseArray;
