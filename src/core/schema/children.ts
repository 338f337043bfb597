import { isBlankText, isRecord } from '../data/plain-data';
import type { Signal } from '../signals/signal';
import type { Field } from '../tree/field';
import type { List, Row } from '../tree/list';
import type { TreeNode } from '../tree/node';
import { declare } from '../tree/resolve';
import { startAt } from '../tree/start';
import type { Described, SchemaEntries, SchemaEntry, UnionBranch } from '../types/schema';
import { outputOf } from '../values/output';
import type { Binding } from './binding';
import { isUsableKey } from './map-list';
import { dataAt, hasEdits, intentAt } from './place';
import { branchFor, isOfBranch, jsonTypeOf, keysIn, typeOfBranch } from './shape';

/** A child that an entry calls for: its name among its siblings, its place in the data, and its own entry. */
export type Child = [name: string, node: TreeNode, entry: SchemaEntry];

const NO_ROWS: never[] = [];

/** Whether a program has given a branch's field a value that is not for that branch. */
const holdsStray = ({ value, config, isAsLoaded }: Field, branch: UnionBranch) =>
  !isAsLoaded &&
  !config.deserializer &&
  !isBlankText(value) &&
  jsonTypeOf(value) !== typeOfBranch(branch) &&
  !isOfBranch(branch, value);

function branchOf(binding: Binding, branches: readonly UnionBranch[]): number {
  const { node } = binding;
  const field = binding.children[0]?.control === node.field ? node.field : undefined;
  const current = branches[binding.basis as number];
  if (field && current && holdsStray(field, current) && branches.some((other) => isOfBranch(other, field.value))) {
    return branchFor(branches, field.value);
  }
  const chosen = intentAt(node)?.get(binding) ?? Infinity;
  if (chosen < branches.length) return chosen;
  const data = dataAt(node);
  // An expression is shown as text, also one that is an object.
  return branchFor(branches, isRecord(data) && node.tree.options.isExpression?.(data) ? '' : data);
}

/** What a binding's children depend on. `follow` is given each signal that tells when that may have changed. */
export function basisOf(binding: Binding, follow: (signal: Signal) => void): unknown {
  const { entry, node, context } = binding;
  if (entry.item) {
    const list = binding.control as List;
    follow(list);
    return context.settings.maxControls && list.rows.length > (entry.max ?? Infinity) ? NO_ROWS : list.rows;
  }
  if (entry.choiceKey !== undefined) {
    const choice = node.child(entry.choiceKey);
    const field = choice.field ?? choice.expected;
    follow(choice);
    return field ? field.value : startAt(choice);
  }
  if (entry.branches ?? entry.byValue) follow(node);
  if (entry.branches) return branchOf(binding, entry.branches);
  return entry.byValue?.(outputOf(node, { keepsUnknown: true }));
}

/** The entry of each row. A map's rows are a key and a value. */
function rowEntryOf({ item, keyConfig }: Described): SchemaEntry {
  if (!keyConfig) return item!;
  const key = { ...keyConfig, validations: [isUsableKey, ...(keyConfig.validations ?? [])] } as SchemaEntry;
  return { '~kind': 'group', config: {}, entries: () => ({ key, value: item }) } satisfies Described as SchemaEntry;
}

const isThere = (node: TreeNode) => !!intentAt(node) || dataAt(node) !== undefined;

/** The keys that a group's data has beside those of its entries. */
function otherChildren({ entry, node, children }: Binding, entries: SchemaEntries): Child[] {
  const data = startAt(node);
  const own = new Set([...keysIn(entries), '__proto__']);
  const drawn = new Set(children.map(({ name }) => name));
  // New data may lack a key that a person is editing.
  const isKept = (key: string) => drawn.has(key) && entry.others!.offered.includes(key) && hasEdits(node.child(key));
  const keys = new Set([...(isRecord(data) ? Object.keys(data) : []), ...(node.children?.keys() ?? [])]);
  return [...keys].flatMap((key): Child[] => {
    const given = !own.has(key) && (isThere(node.child(key)) || isKept(key)) && entry.others!.entryFor(key);
    return given ? [[key, node.child(key), given]] : [];
  });
}

function keyedChildren(binding: Binding, entries: SchemaEntries): Child[] {
  const { entry, node } = binding;
  const keys = (entry.order ?? Object.keys(entries)).filter((key) => entries[key] && key !== '__proto__');
  const own = keys.map((key): Child => {
    const isSection = (entries[key] as Described)['~kind'] === 'section';
    return [key, isSection ? node : entry.hasPaths ? declare(node, key) : node.child(key), entries[key]!];
  });
  return entry.others ? [...own, ...otherChildren(binding, entries)] : own;
}

export function childrenOf(binding: Binding): Child[] {
  const { entry, node, basis } = binding;
  if (entry.schema) return [['', node, entry.schema]];
  if (entry.optional) return entry.isInline || isThere(node) ? [['', node, entry.optional]] : [];
  if (entry.branches) return [[String(basis), node, entry.branches[basis as number]!.entry]];
  if (entry.byValue) return [['', node, basis as SchemaEntry]];
  if (entry.entries) return keyedChildren(binding, entry.entries(basis));
  const rest = rowEntryOf(entry);
  return (basis as Row[]).map(({ node }, index) => {
    const position = entry.positions?.[index];
    return [position ? `${node.id} at ${index}` : String(node.id), node, position ?? rest];
  });
}
