import {
  baselineAt,
  getOwn,
  isPlainObject,
  setOwn,
  toPlain,
  type FormConfig,
  type TreeNode,
} from '../../core/internal';
import { Nest } from './nest';

/**
 * In Kibana, a field's `defaultValue` prop becomes part of the form's default data, and takes that part away again when
 * the field goes. These are those parts. They stand on nodes, so that they follow a row that moves.
 */
const inlineDefaults = /* @__PURE__ */ new WeakMap<TreeNode, { value: unknown }>();

export const setInlineDefault = (node: TreeNode, value: unknown): void => void inlineDefaults.set(node, { value });

/** Kibana takes away a default only if it has no parts. */
export function withdrawInlineDefault(node: TreeNode, value: unknown): void {
  if (typeof value !== 'object' || !Object.keys(value ?? {}).length) setInlineDefault(node, undefined);
}

/** Lets the form's own data speak again for a node and all below it; or, given `data`, for the places that it has. */
export function dropInlineDefaults(node: TreeNode, data?: unknown): void {
  inlineDefaults.delete(node);
  node.children?.forEach((child, key) => {
    if (!isPlainObject(data) || data[key] !== undefined) dropInlineDefaults(child, getOwn(data, key));
  });
}

function inlineAt(node: TreeNode): { value: unknown } | undefined {
  const outer = inlineDefaults.has(node) ? undefined : node.parent && inlineAt(node.parent);
  return outer ? { value: getOwn(outer.value, node.key) } : inlineDefaults.get(node);
}

/** The form's default for a place. A key of the data that is the whole path, such as `disk.size`, counts. */
export function defaultAt(node: TreeNode, path: string): unknown {
  const inline = inlineAt(node);
  if (inline) return inline.value;
  const flat = node.parent?.parent && getOwn(node.tree.baseline.data, path);
  return flat === undefined ? baselineAt(node) : flat;
}

/** Like `defaultAt`, with the `defaultValue` props of the fields inside. */
export function wholeDefaultAt(top: TreeNode, path: string): unknown {
  const nest = new Nest(top, defaultAt(top, path));
  top.walk((node) => {
    const inline = node !== top && inlineDefaults.get(node);
    if (inline && inline.value === undefined) nest.remove(node);
    else if (inline) nest.set(node, inline.value);
  });
  return nest.data;
}

/** An object with no `undefined` in it or in its objects. One that had none is itself, unless `alwaysCopies`. */
function withoutUndefined(value: unknown, alwaysCopies: boolean): unknown {
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).map(([key, part]) => [key, withoutUndefined(part, alwaysCopies)] as const);
  const isSame = !alwaysCopies && entries.every(([key, part]) => part !== undefined && Object.is(part, value[key]));
  return isSame ? value : Object.fromEntries(entries.filter(([, part]) => part !== undefined));
}

/** Outside data as the form keeps it. Its values keep their identity; only a deserializer, which may change it, gets a copy. */
export function intake(given: object | null | undefined, deserializer?: FormConfig['deserializer']): unknown {
  const data = toPlain(given);
  if (!data || !Object.keys(data).length) return;
  return withoutUndefined(deserializer ? toPlain(deserializer(withoutUndefined(data, true) as object)) : data, false);
}

/** Lays some data over other data. Objects are merged, and anything else is replaced. */
export function merge(under: unknown, over: unknown): unknown {
  if (!isPlainObject(under) || !isPlainObject(over)) return over;
  const merged = { ...under };
  for (const [key, value] of Object.entries(over)) setOwn(merged, key, merge(getOwn(under, key), value));
  return merged;
}
