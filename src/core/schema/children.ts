import type { Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { declare } from '../tree/resolve';
import type { Described, SchemaEntry } from '../types/schema';
import { isUsableKey } from './map-list';

/** A child that an entry calls for: its name among its siblings, its place in the data, and its own entry. */
export type Child = [name: string, node: TreeNode, entry: SchemaEntry];

/** The entry of each row. A map's rows are a key and a value. */
function rowEntryOf({ item, keyConfig }: Described): SchemaEntry {
  if (!keyConfig) return item!;
  const key = { ...keyConfig, validations: [isUsableKey, ...(keyConfig.validations ?? [])] } as SchemaEntry;
  return { '~kind': 'group', config: {}, entries: () => ({ key, value: item }) } satisfies Described as SchemaEntry;
}

/** `basis` is a list's rows, or a variant's choice. */
export function childrenOf(entry: Described, node: TreeNode, basis: unknown): Child[] {
  if (entry.schema) return [['', node, entry.schema]];
  if (entry.entries) {
    const given = Object.entries(entry.entries(basis)).filter(([key, child]) => child && key !== '__proto__');
    return given.map(([key, child]) => {
      const isSection = (child as Described)['~kind'] === 'section';
      return [key, isSection ? node : entry.hasPaths ? declare(node, key) : node.child(key), child!];
    });
  }
  const row = rowEntryOf(entry);
  return (basis as Row[]).map(({ node }) => [String(node.id), node, row]);
}
