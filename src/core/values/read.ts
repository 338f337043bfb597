import { clone } from '../data/clone';
import { isIndex } from '../data/path';
import { getOwn, isRecord, setOwn, type PlainObject } from '../data/plain-data';
import type { TreeNode } from '../tree/node';
import { startAt } from '../tree/start';

export const hasKnownPart = (node: TreeNode): boolean => node.some(({ isKnown }) => isKnown);

const hasControl = ({ field, list }: TreeNode) => field?.isLive || list?.isLive;

/** An element's value. A row that nothing has drawn yet speaks through its data, so that an array never has a hole. */
function orRowData(value: unknown, row: TreeNode): unknown {
  if (value !== undefined || row.field?.isLive) return value;
  return (hasKnownPart(row) ? undefined : clone(startAt(row))) ?? {};
}

/** Puts together a node's own value and those of its children. `undefined` means that nothing is there. */
export function assemble(node: TreeNode, own: unknown, valueOf: (child: TreeNode) => unknown): unknown {
  const { list } = node;
  if (list?.isLive) return list.join(list.rows.map((row) => orRowData(valueOf(row.node), row.node)));
  let result = own;
  node.children?.forEach((child, key) => {
    const isElement = node.isArray && isIndex(key) && child.some(hasControl);
    const value = isElement ? orRowData(valueOf(child), child) : valueOf(child);
    const isAbsent = value === undefined && !isElement;
    // A field inside another field's value speaks for its key, also by leaving it out.
    if (isAbsent && !(child.field?.isLive && getOwn(own, key) !== undefined)) return;
    if (result === own) result = Array.isArray(own) ? [...own] : isRecord(own) ? { ...own } : isElement ? [] : {};
    if (isAbsent) delete (result as PlainObject)[key];
    else setOwn(result as object, key, value);
  });
  return result;
}

const ownValue = ({ field }: TreeNode) => (field?.isLive ? field.value : undefined);

const assembleValue = (node: TreeNode) => assemble(node, ownValue(node), heldValue);

const heldValue = (node: TreeNode): unknown =>
  node.children || node.list ? node.cache(assembleValue) : ownValue(node);

/** A path may lead into the value of a field that holds an object or an array. */
function valueInsideField({ parent, key }: TreeNode): unknown {
  return parent && getOwn(parent.field?.isLive ? parent.field.value : valueInsideField(parent), key);
}

/** A subtree's values as the fields hold them. Unchanged parts are shared between calls, so do not change it. */
export function readValue(node: TreeNode): unknown {
  node.track();
  const value = heldValue(node);
  return value === undefined ? valueInsideField(node) : value;
}
