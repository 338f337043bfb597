import { useMemo, type ReactNode } from 'react';
import { List } from '../../core/internal';
import { useStore } from '../../react/form-context';
import {
  useList,
  type FormArrayField,
  type useArray as useOwnArray,
  type UseArray as OwnUseArray,
  type UseArrayOptions,
  type UseArrayProps,
} from '../../react/use-array';
import { KibanaList } from '../model/controls';
import { toCorePath } from '../model/paths';
import { KibanaStore } from '../model/store';
import { useDrawnEdit } from './use-drawn-edit';
import { useFormContext } from './form';

function useKibanaArray(props: UseArrayOptions): FormArrayField {
  const store = useStore(props.form, 'An array');
  const isKibana = store instanceof KibanaStore;
  const [array, list] = useList({ ...props, path: toCorePath(props.path) }, undefined, isKibana ? KibanaList : List);
  const provided = useFormContext({ throwIfNotFound: false });
  useDrawnEdit(store, list, () => list.rows);

  const { moveItem: move } = array;
  const moveItem = useMemo(
    () => (from: number, to: number) => move(from, Math.min(to, list.rows.length - 1)),
    [move, list],
  );
  if (!isKibana) return array;
  const [error] = store.validation.edits.isOpen(list) ? [] : store.validation.validities.of(list).errors;
  return {
    ...array,
    moveItem,
    error: error?.message ?? null,
    form: (props.form ?? provided) as FormArrayField['form'],
  };
}

/** Joins a list of rows to the form for as long as the component is mounted. */
export const useArray = useKibanaArray as typeof useOwnArray;

/** Declares a list of rows. `getFields()` has it under its path plus `__array__`. */
export const UseArray = function UseArray(props: UseArrayProps): ReactNode {
  return props.children(useKibanaArray(props));
} as typeof OwnUseArray;
