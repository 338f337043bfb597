import { apply, type ArrayItem, type FieldHook, type List, type Row, type Store } from '../../core/internal';
import { controlAt, keyOf } from './paths';
import { verdictMethods } from './verdict-methods';

/** Makes these the rows of a list. One that is there already keeps all that it holds. */
export function setRows({ values, batch }: Store, list: List, rows: readonly Row[]): void {
  const staying = new Set(rows);
  batch.run(() => {
    // It is an edit, and is validated, even if the rows are the same.
    list.set(list.rows);
    list.notify();
    values.changed(list, 'edit', false);
    for (let index = list.rows.length - 1; index >= 0; index--) {
      if (!staying.has(list.rows[index]!)) apply(values, { type: 'remove', list, index });
    }
    rows.forEach((row, index) => {
      const from = list.rows.indexOf(row);
      if (from < 0) apply(values, { type: 'insert', list, index, rows: [row] });
      else if (from !== index) apply(values, { type: 'move', list, from, to: index });
    });
  });
}

const nothing = () => {};

/** A list as Kibana shows it: a field whose value is the items. */
function listHook(store: Store, list: List): FieldHook {
  const validity = store.validation.validities.of(list);
  const { errors, isValid, isValidating, isValidated } = validity;
  const { value, isDirty, isModified } = list;
  const rowFor = ({ id }: ArrayItem) => list.rows.find(({ node }) => node.id === id) ?? list.newRow(undefined);
  return {
    ...{ path: keyOf(list), type: 'text', label: '', labelAppend: '', helpText: '', value },
    ...{ errors, isValid, isValidating, isValidated, isDirty, isModified, isPristine: !isDirty },
    ...{ isChangingValue: false, isTouched: false, onChange: nothing, onBlur: nothing, ref: nothing },
    ...verdictMethods(store, list),
    setValue: (next) => setRows(store, list, (typeof next === 'function' ? next(list.value) : next).map(rowFor)),
    reset({ resetValue = true } = {}) {
      store.batch.run(() => {
        if (resetValue) apply(store.values, { type: 'write', node: list.node, value: list.stored, isInternal: false });
        store.values.restart(list, true);
      });
      return resetValue ? list.value : undefined;
    },
  };
}

const views = /* @__PURE__ */ new WeakMap<Store, Record<string, FieldHook>>();

/** The form's fields and lists by key, live, in the order in which they joined. */
export function fieldsOf(store: Store): Record<string, FieldHook> {
  const get = (key: string | symbol) => {
    const control = typeof key === 'string' ? controlAt(store.tree.root, key) : undefined;
    return control && (control.slot === 'list' ? listHook(store, control) : store.hookOf(control));
  };
  const handler: ProxyHandler<Record<string, FieldHook>> = {
    get: (target, key) => get(key) ?? Reflect.get(target, key),
    has: (_, key) => !!get(key),
    getOwnPropertyDescriptor: (_, key) => get(key) && { value: get(key), enumerable: true, configurable: true },
    ownKeys: () => [...new Set([...store.values.live.items].map(keyOf))],
  };
  if (!views.has(store)) views.set(store, new Proxy({}, handler));
  return views.get(store)!;
}
