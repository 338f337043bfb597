import { useContext, useEffect, useMemo, useRef, type ReactElement } from 'react';
import { Binder, declare, isAlike, type AnyFieldConfig, type SchemaEntry, type Store } from '../../core/internal';
import { StoreContext, useStore } from '../../react/form-context';
import type { AnyForm } from '../../react/form-provider';
import { RegionContext } from '../../react/reveal/region';
import { useCommit } from '../../react/use-commit';
import { emptyValueOf } from '../create-picker';
import { Entry } from './entry';
import { OwnWidgets, widgetIn, type Widgets } from './leaf';

export interface SchemaFieldsProps {
  /** What to draw: a node, or a plain object of entries. It is the form's own `schema` by default. */
  schema?: SchemaEntry;
  /** Where the schema's data stands in the form. It is the whole of it by default. */
  path?: string;
  /** Your own widgets by `type`. They are given `field` and the config's `componentProps`, and outrank the built-in ones. */
  widgets?: Widgets;
  /** Needed outside the `<Form>`. */
  form?: AnyForm;
}

/** With `keepUnmounted`, a binder outlives its component, and the next one for the same schema takes it over. */
const kept = /* @__PURE__ */ new WeakMap<Store, Set<Binder>>();

/** Draws a whole form from a schema. Folded content mounts no component, and is still validated and submitted. */
export function SchemaFields({ schema: given, path, widgets, form }: SchemaFieldsProps): ReactElement {
  const store = useStore(form, 'SchemaFields');
  const { root, drawnSchema } = store.tree;
  const schema = given ?? (path ? undefined : (drawnSchema as SchemaEntry | undefined));
  if (!schema) throw new Error(`SchemaFields has no schema. Give it one${path ? '' : ', or give useForm one'}.`);
  const node = path ? declare(root, path) : root;
  const region = useContext(RegionContext);
  const latest = useRef({ schema, widgets });
  const binder = useMemo(() => {
    const emptyOf = (config: AnyFieldConfig) =>
      emptyValueOf(widgetIn(latest.current.widgets, config.type), config.componentProps ?? {}, config) ?? '';
    const isSame = (other: Binder) => other.node === node && isAlike(other.schema, latest.current.schema);
    const standing = [...(kept.get(store) ?? [])].find(isSame);
    if (standing) return standing;
    const made = new Binder(store, node, { hasDefaults: true, emptyOf, region });
    made.foresee(latest.current.schema);
    return made;
  }, [store, node, region]);

  useCommit(() => void (latest.current = { schema, widgets }));
  useCommit(() => {
    kept.get(store)?.delete(binder);
    binder.start(schema);
  }, [store, binder, schema]);
  useEffect(
    () => () => {
      if (store.tree.options.keepUnmounted) kept.set(store, (kept.get(store) ?? new Set()).add(binder));
      else if (!store.absentees.isClosed) binder.stop();
    },
    [store, binder],
  );

  return (
    <StoreContext.Provider value={store}>
      <OwnWidgets.Provider value={widgets}>
        <Entry binding={binder.root} />
      </OwnWidgets.Provider>
    </StoreContext.Provider>
  );
}
