import { getOwn, isRecord, setOwn } from '../data/plain-data';
import { configAt } from '../tree/config';
import { Field } from '../tree/field';
import type { List } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { startAt, writtenAt } from '../tree/start';
import { readValue } from './read';

/** A copy of an object or an array with another value at a child's key. */
function withChild(data: unknown, child: TreeNode, value: unknown): unknown {
  const copy = Array.isArray(data) ? [...data] : isRecord(data) ? { ...data } : child.isElement ? [] : {};
  setOwn(copy, child.key, value);
  return copy;
}

/**
 * What `readValue` will give once the fields have joined, as far as a render can tell: the value of a control that has
 * joined or been drawn, else what the schema and the starting data say.
 */
export function foresee(node: TreeNode): unknown {
  const control = node.list ?? node.field ?? node.expected;
  if (control === null || (!control && node.isKnown)) return;
  if (control?.slot === 'list') return (control as List).join((control as List).rows.map((row) => foresee(row.node)));
  if (control) return control.value;
  const inside = node.children ? undefined : readValue(node);
  if (inside !== undefined) return inside;
  const { path, tree } = node;
  const config = node.children || !node.parent ? undefined : configAt(tree.drawnSchema, node, path);
  if (config?.deserializer || config?.defaultValue !== undefined) return new Field(node, { path, config }).value;

  const start = node.children ? startAt(node) : (writtenAt(node)?.value ?? startAt(node));
  let result = start;
  node.children?.forEach((child, key) => {
    const value = foresee(child);
    if (result !== start) setOwn(result as object, key, value);
    else if (value !== startAt(child)) result = withChild(start, child, value);
  });
  return result;
}

/** The whole form's values, with those at `watched` foreseen. It is nothing while one of those is not decided. */
export function foreseeAll(root: TreeNode, watched: readonly TreeNode[]): unknown {
  if (!watched.length) {
    const data = foresee(root);
    return Object.keys(data ?? {}).length ? data : undefined;
  }
  const at = (data: unknown, { parent, key }: TreeNode): unknown => (parent ? getOwn(at(data, parent), key) : data);
  const put = (data: unknown, node: TreeNode, value: unknown): unknown =>
    node.parent ? put(data, node.parent, withChild(at(data, node.parent), node, value)) : value;
  let data: unknown = { ...(startAt(root) as object), ...(readValue(root) as object) };
  for (const node of watched) {
    const value = foresee(node);
    if (value === undefined) return;
    data = put(data, node, value);
  }
  return data;
}
