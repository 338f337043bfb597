import type { Field } from './field';
import { overlay } from './overlay';
import { isIndex } from './path';
import { clone, getOwn, isBlankText, isPlainObject, setOwn, type PlainObject } from './plain-data';
import { seedOf, sourceOf } from './sources';
import type { Store } from './store';
import type { TreeNode } from './tree';
import type { FormData } from './types/form';

interface BuildOptions {
  keepsUnknown?: boolean;
  onSerializerError?: (field: Field, cause: unknown) => void;
}

/** What a field outputs for a value: `undefined` if it is left out. */
export function serialize(field: Field, value: unknown, onError?: BuildOptions['onSerializerError']): unknown {
  const { emptyValue, serializer } = field.config;
  if (value === undefined || isBlankText(value)) {
    if (emptyValue !== undefined) return clone(emptyValue);
    if (value === undefined) return;
    if (field.store.options.stripEmptyFields !== false && !field.node.isElement) return;
  }
  const given = typeof value === 'object' ? clone(value, field.node.path) : value;
  try {
    return serializer ? serializer(given) : given;
  } catch (cause) {
    onError?.(field, cause);
    // The serializer may have changed its copy.
    return clone(value);
  }
}

/** Puts together a node's own value and those of its children. `undefined` means that nothing is there. */
function assemble(node: TreeNode, own: unknown, valueOf: (child: TreeNode) => unknown, store: Store): unknown {
  const { list, children } = node;
  // A row that nothing has drawn yet speaks through its data, so that the output never has a hole.
  const rowValue = (row: TreeNode) =>
    row.field?.isLive ? undefined : ((isKnown(row) ? undefined : clone(sourceOf(row, store.base))) ?? {});
  const elementOf = (row: TreeNode) => {
    const value = valueOf(row);
    return value === undefined ? rowValue(row) : value;
  };
  if (list?.isLive) return list.join(list.rows.map((row) => elementOf(row.node)));
  if (!children) return own;
  let result = own;
  for (const [key, child] of children) {
    const isElement = node.isArray && isIndex(key) && child.some((inner) => inner.field?.isLive || inner.list?.isLive);
    const value = isElement ? elementOf(child) : valueOf(child);
    // A field inside another field's value speaks for its key, also by leaving it out.
    const isCleared = child.field?.isLive && getOwn(own, key) !== undefined;
    if (value === undefined && !isElement && !isCleared) continue;
    if (result === own) result = Array.isArray(own) ? [...own] : isPlainObject(own) ? { ...own } : isElement ? [] : {};
    if (value === undefined && !isElement) delete (result as PlainObject)[key];
    else setOwn(result as object, key, value);
  }
  return result;
}

const isKnown = (node: TreeNode) => node.some((inner) => inner.isKnown);

/** Lays the fields' output over the data that they came from, so that keys with no field keep their value and order. */
function withUnknown(node: TreeNode, output: unknown, store: Store): unknown {
  if (node.field?.isLive || node.list?.isLive) return output;
  const source = sourceOf(node, store.base);
  if (!isKnown(node) && !node.children) return clone(seedOf(node)?.value ?? source);
  if (node.isKnown || (!isPlainObject(source) && !Array.isArray(source))) {
    const isReplaced = store.options.preserveInput ? node.isKnown : isKnown(node);
    return isReplaced ? output : (output ?? clone(source));
  }
  const result = Array.isArray(source) ? [] : {};
  for (const key of new Set([...Object.keys(source), ...Object.keys(output ?? {})])) {
    const value = node.children?.has(key) ? getOwn(output, key) : clone(getOwn(source, key));
    if (value !== undefined) setOwn(result, key, value);
  }
  return output === undefined && !Object.keys(result).length && Object.keys(source).length ? undefined : result;
}

/** The serialized output of a subtree, built afresh: the caller may keep it and change it. */
export function build(store: Store, top: TreeNode, options: BuildOptions = {}): unknown {
  const { keepUnknown, preserveInput, stripUnsetFields } = store.options;
  const { keepsUnknown = keepUnknown || preserveInput, onSerializerError } = options;
  const valueOf = (node: TreeNode): unknown => {
    const { field } = node;
    if (preserveInput && isUnedited(node, store)) return clone(sourceOf(node, store.base));
    const isUnset = stripUnsetFields && !field?.isModified && !node.isElement && !hadValue(field);
    const own = field?.isLive && !isUnset ? serialize(field, field.value, onSerializerError) : undefined;
    const output = node.children || node.list ? assemble(node, own, valueOf, store) : own;
    return keepsUnknown ? withUnknown(node, output, store) : output;
  };
  return valueOf(top);
}

/** A field that is as it was loaded, or a list that was loaded with no rows and has none. A new row is never absent. */
function isUnedited(node: TreeNode, store: Store): boolean {
  const { field, list } = node;
  const isSame = field?.isLive
    ? field.isAsLoaded && !node.some((inner) => inner !== node && inner.field)
    : list?.isLive && !list.rows.length && !Array.isArray(list.rowsIn(sourceOf(node, store.base)));
  return !!isSame && !(node.isElement && sourceOf(node, store.base) === undefined);
}

const hadValue = (field: Field | undefined) => field?.base !== undefined || field?.props.defaultValue !== undefined;

export function serializeForm(store: Store, output: unknown): FormData {
  const data = (output ?? {}) as FormData;
  return store.config.serializer ? store.config.serializer(data) : data;
}

export const getFormData = (store: Store): FormData => serializeForm(store, build(store, store.root));

/** A node's view with the new values of its stale children, or nothing if a key has come or gone. */
function patch(node: TreeNode, valueOf: (child: TreeNode) => unknown): unknown {
  const { view, staleChildren } = node;
  node.staleChildren = undefined;
  if (node.list?.valueAt) return;
  const changes = [...staleChildren!].map((child): [string, unknown] => [
    child.key,
    child.isInForm ? valueOf(child) : undefined,
  ]);
  if (changes.some(([key, value]) => value === undefined || (view as PlainObject)[key] === undefined)) return;
  return Array.isArray(view)
    ? Object.assign(view.slice(), Object.fromEntries(changes))
    : overlay(view as PlainObject, changes);
}

/** A subtree's values as the fields hold them. Unchanged parts are shared between calls, so do not change it. */
export function readValue(store: Store, node: TreeNode): unknown {
  const valueOf = (inner: TreeNode): unknown => {
    const own = inner.field?.isLive ? inner.field.value : undefined;
    if (inner.staleChildren) inner.view = patch(inner, valueOf);
    return inner.children || inner.list ? (inner.view ??= assemble(inner, own, valueOf, store)) : own;
  };
  const value = valueOf(node);
  return value === undefined ? valueInsideField(node) : value;
}

/** A path may lead into the value of a field that holds an object or an array. */
function valueInsideField({ parent, key }: TreeNode): unknown {
  return parent && getOwn(parent.field?.isLive ? parent.field.value : valueInsideField(parent), key);
}
