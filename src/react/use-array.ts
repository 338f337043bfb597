import { useMemo, useRef, type ReactNode } from 'react';
import {
  isBlocking,
  List,
  listOperations,
  type AnyFieldConfig,
  type ArrayItem,
  type FormData,
  type FormHook,
  type HasShape,
  type Loose,
  type PathTo,
  type RowOperations,
  type Rule,
  type ValueAt,
} from '../core/internal';
import { useStore } from './form-context';
import { useControl } from './use-control';
import { useSelector } from './use-selector';

export interface UseArrayOptions<Shape = FormData, Path extends string = string> {
  /** With it, `path` is checked against the form's type. Without it, the form comes from the context. */
  form?: HasShape<Shape>;
  /** Where the array goes in the data. */
  path: PathTo<Shape, Path, readonly unknown[]>;
  /** How many rows it starts with when the data has no array here. 1 by default. */
  initialNumberOfItems?: number;
  /** False makes it ignore the form's `defaultValue`. */
  readDefaultValueOnForm?: boolean;
  /** Rules about the list itself. Their `value` is the items. */
  validations?: readonly Rule<ArrayItem[], Loose>[];
}

export type RowOf<List> = unknown extends List ? unknown : List extends readonly (infer Row)[] ? Row : never;

/** A list's rows, and what can be done to them. The functions keep their identity. */
export interface FormArrayField<Shape extends object = FormData, Path extends string = string> extends RowOperations<
  RowOf<ValueAt<Shape, Path>>
> {
  /** The rows, in order. */
  items: ArrayItem<string extends keyof Shape ? string : Path>[];
  /** The message of the list's own error, or null. */
  error: string | null;
  /** The form that the list is in. */
  form: FormHook<Loose, Shape>;
}

export interface UseArrayProps<Shape extends object = FormData, Path extends string = string> extends UseArrayOptions<
  Shape,
  Path
> {
  /** Draws the rows. */
  children: (array: NoInfer<FormArrayField<Shape, Path>>) => ReactNode;
}

export function useList(
  { form, validations, ...props }: UseArrayOptions,
  configProps?: AnyFieldConfig,
  Kind = List,
): [FormArrayField, List, isHidden: boolean] {
  const store = useStore(form, 'An array');
  const { path, initialNumberOfItems, readDefaultValueOnForm } = props;
  const { control: list, isHidden } = useControl(Kind, 'list', store, {
    path,
    initialNumberOfItems,
    readDefaultValueOnForm,
    configProps: { ...configProps, ...(validations && { validations }) },
  });
  const operations = useMemo(() => listOperations(store, list), [store, list]);
  // The rows are drawn again for a change of status only if the caller has taken `form` to read it from.
  const taken = useRef<{ form?: FormHook; changes: number }>({ changes: 0 }).current;
  useSelector(store, () => {
    const current = store.status.current();
    if (taken.form && taken.form !== (taken.form = current)) taken.changes++;
    // This also draws new rows in a microtask, whatever added them, so that a submit can wait for their fields.
    list.track();
    return taken.changes + list.version;
  });
  const array = {
    ...operations,
    items: list.itemsAt(path),
    error: store.validation.validities.find(list)?.errors.find(isBlocking)?.message ?? null,
    get form() {
      taken.form ??= store.status.current();
      return store.status.current();
    },
  };
  return [array, list, isHidden];
}

/**
 * Joins a list of rows to the form for as long as the component is mounted.
 *
 * @example
 * const { items, addItem, removeItem } = useArray({ form, path: 'users' });
 */
export function useArray<Shape extends object = FormData, Path extends string = string>(
  props: UseArrayOptions<Shape, Path>,
): FormArrayField<Shape, Path>;
export function useArray(props: UseArrayOptions): FormArrayField {
  return useList(props)[0];
}

/**
 * Declares a list of rows. A row's values, errors and pending checks follow it when rows move.
 *
 * @example
 * <UseArray path="users">
 *   {({ items }) => items.map((item) => <UseField key={item.id} path={`${item.path}.name`} />)}
 * </UseArray>
 */
export function UseArray<Shape extends object = FormData, Path extends string = string>(
  props: UseArrayProps<Shape, Path>,
): ReactNode;
export function UseArray(props: UseArrayProps): ReactNode {
  const [array, , isHidden] = useList(props);
  return isHidden ? null : props.children(array);
}
