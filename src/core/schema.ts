import { parsePath, type PathKey } from './path';
import { getOwn, isPlainObject, type PlainObject } from './plain-data';
import type { TreeNode } from './tree';
import type { AnyFieldConfig } from './types/field';

/** The config keys whose value may be a plain object, and so could be taken for a nested field. */
const OBJECT_KEYS = ['defaultValue', 'emptyValue', 'componentProps', 'validations', 'validation'];

/** Whether a schema entry holds other entries, and is not a field's config. */
export function isGroup(entry: unknown): entry is PlainObject {
  const keys = isPlainObject(entry) ? Object.keys(entry) : [];
  return keys.length > 0 && keys.every((key) => !OBJECT_KEYS.includes(key) && isPlainObject(getOwn(entry, key)));
}

function entryAt(schema: object, node: TreeNode): unknown {
  return node.parent && (getOwn(schema, node.path) ?? getOwn(entryAt(schema, node.parent), node.key));
}

/** The schema's config for a node. The schema's own keys are paths; the keys of a nested object are single keys. */
export function configAt(schema: object | undefined, node: TreeNode, path: string): AnyFieldConfig | undefined {
  const entry = schema && (getOwn(schema, path) ?? entryAt(schema, node));
  return isPlainObject(entry) && !isGroup(entry) ? entry : undefined;
}

/** Every field of a schema, by the keys that lead to it. */
export function fieldsOf(schema: object, parent?: PathKey[]): PathKey[][] {
  return Object.entries(schema).flatMap(([key, entry]) => {
    const keys = parent ? [...parent, key] : parsePath(key);
    return isGroup(entry) ? fieldsOf(entry, keys) : entry ? [keys] : [];
  });
}
