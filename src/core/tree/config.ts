import { getOwn, isPlainObject } from '../data/plain-data';
import type { AnyFieldConfig } from '../types/field';
import type { Described, SchemaEntries, SchemaEntry } from '../types/schema';
import type { TreeNode } from './node';
import { startAt } from './start';

/** The config keys whose value may be a plain object or a function, and so could be taken for a nested entry. */
const CONFIG_KEY = /^((default|empty)Value|componentProps|validations?|(de)?serializer|helpText|showIf)$/;

const isEntry = ([key, value]: [string, unknown]) =>
  !CONFIG_KEY.test(key) && (isPlainObject(value) || typeof value === 'function');

/** Brings every spelling of an entry to one. A plain object at the top of a schema is always a group, keyed by paths. */
export function describe(entry: SchemaEntry, data: () => unknown, isTop = false): Described {
  if (typeof entry === 'function') return describe(entry(data()), data, isTop);
  if ('~kind' in entry) return entry as Described;
  const parts = isTop ? [] : Object.entries(entry);
  return isTop || (parts.length && parts.every(isEntry))
    ? { '~kind': 'group', config: {}, entries: () => entry as SchemaEntries, hasPaths: isTop }
    : { '~kind': 'field', config: entry as AnyFieldConfig };
}

/** The entry for a key of an object. It may stand in a section, or in the branch that a variant has chosen. */
function entryIn(holder: Described, node: TreeNode): SchemaEntry | undefined {
  const choice = holder.choiceKey === undefined ? undefined : node.parent!.child(holder.choiceKey);
  const entries = holder.entries?.(choice && (choice.field?.value ?? startAt(choice))) ?? {};
  const isSection = (entry: unknown) => getOwn(entry, '~kind') === 'section';
  const own = getOwn(entries, node.key) as SchemaEntry | undefined;
  if (own && !isSection(own)) return own;
  const sections = Object.values(entries).filter(isSection) as Described[];
  return holder.item ?? sections.map((section) => entryIn(section, node)).find(Boolean);
}

function describeAt(schema: SchemaEntry, node: TreeNode, path = node.path): Described | undefined {
  const data = () => startAt(node);
  if (!node.parent) return describe(schema, data, true);
  let entry =
    '~kind' in schema ? undefined : ((getOwn(schema, path) ?? getOwn(schema, node.path)) as SchemaEntry | undefined);
  if (!entry) {
    const holder = describeAt(schema, node.parent);
    entry = holder && entryIn(holder, node);
  }
  return entry && describe(entry, data);
}

/** The schema's config for the field or list at a node. */
export function configAt(schema: object | undefined, node: TreeNode, path: string): AnyFieldConfig | undefined {
  const found = schema && describeAt(schema as SchemaEntry, node, path);
  return found?.entries ? undefined : found?.config;
}
