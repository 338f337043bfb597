import { createElement, memo, useEffect, useRef, type ReactNode } from 'react';
import type { FieldHook, FormData } from '../../core';
import { configOf, Field, pick, type AnyFieldConfig, type Loose } from '../../core/internal';
import { textOf } from '../../react/dom-host';
import { useStore } from '../../react/form-context';
import { useCommit } from '../../react/use-commit';
import { useControl } from '../../react/use-control';
import { passedProps, withWidget, type PlainFieldProps, type useField as useOwnField } from '../../react/use-field';
import { configFor } from '../model/config';
import { KibanaField, type FieldProps } from '../model/controls';
import { setInlineDefault, withdrawInlineDefault } from '../model/defaults';
import { editsOf } from '../model/edits';
import { toCorePath } from '../model/paths';
import { KibanaStore } from '../model/store';
import type { UseFieldProps } from '../types';
import { useDrawnEdit } from './use-drawn-edit';
import { useProvider } from './use-provider';

/** In a form of another entry, the field is one of that entry's. */
function useKibanaField(
  props: PlainFieldProps,
  emptyOf?: FieldProps['emptyOf'],
): [FieldHook, AnyFieldConfig, isHidden: boolean] {
  const { path, defaultValue, onChange } = props;
  const store = useStore(props.form, 'A field');
  const isKibana = store instanceof KibanaStore;
  const drawn = useRef<Field>();
  const declared = {
    ...props,
    path: toCorePath(path),
    name: path,
    drawn: drawn.current,
    emptyOf,
    validationDataProvider: useProvider(props),
    onChange: isKibana ? undefined : onChange,
    // The schema may change while this component does not render.
    get config() {
      return configFor(props.config, store.tree.drawnSchema, path);
    },
  };
  const { control, isHidden } = useControl<Field>(isKibana ? KibanaField : Field, 'field', store, declared, props);
  useCommit(() => void (drawn.current = control), [control]);

  useEffect(() => {
    if (defaultValue === undefined) return;
    setInlineDefault(control.node, defaultValue);
    return () => withdrawInlineDefault(control.node, defaultValue);
  }, [control, defaultValue]);

  const { value } = control;
  const isEdited = editsOf(store)?.isUndrawn(control);
  const heard = useRef(value);
  useEffect(() => {
    const isNews = isEdited && !Object.is(value, heard.current);
    heard.current = value;
    if (isNews && value !== undefined) onChange?.(value as never);
  });
  useDrawnEdit(store, control, () => control.value);

  const config = configOf(control.node, declared, store.tree.drawnSchema);
  return [store.handleOf(control).hook(config, path), config, isHidden];
}

/** Joins a field to the form for as long as the component is mounted. */
export const useField = ((props: PlainFieldProps) => useKibanaField(props)[0]) as typeof useOwnField;

function UseFieldView(props: PlainFieldProps): ReactNode {
  const { component: Component = 'input', children } = props;
  const [field, config, isHidden] = useKibanaField(props, children ? undefined : withWidget(props, props).emptyOf);
  if (isHidden) return null;
  if (children) return children(field);
  const passed = pick(passedProps(props, config), (key) => key !== 'validationData$');
  if (typeof Component !== 'string') return <Component field={field} {...passed} />;
  const own = { ref: field.ref, value: textOf(field), onChange: field.onChange };
  return createElement(Component, { ...(Component === 'input' && { type: field.type }), ...own, ...passed });
}

/** Declares a field, and draws it with `children`, with `component`, or as a plain input of the config's `type`. */
export const UseField = /* @__PURE__ */ memo(UseFieldView) as <Value = unknown, Data = FormData, Internal = Value>(
  props: UseFieldProps<Value, Data, Internal>,
) => ReactNode;

/** Makes a `UseField` with some of its props already set. */
export const getUseField = <Value = unknown, Data = FormData, Internal = Value>(
  preset: Partial<UseFieldProps<Value, Data, Internal>>,
): (<V = Value, D = Data, I = Internal>(props: Partial<UseFieldProps<V, D, I>>) => ReactNode) =>
  function PresetField(props) {
    return <UseField {...({ ...preset, ...props } as UseFieldProps)} />;
  };

/** Declares several fields for one control that edits them together. Their names are read once. */
export function UseMultiFields<Values = Record<string, unknown>>({
  fields,
  children,
}: {
  fields: { [Name in keyof Values]: UseFieldProps<Loose> };
  children: (fields: { [Name in keyof Values]: FieldHook<Values[Name]> }) => ReactNode;
}): ReactNode {
  const names = useRef(Object.keys(fields).sort() as (keyof Values)[]).current;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- The names never change, so neither does the order of the calls.
  const hooks = names.map((name) => [name, useKibanaField(fields[name] as PlainFieldProps)[0]]);
  return names.length ? children(Object.fromEntries(hooks)) : null;
}
