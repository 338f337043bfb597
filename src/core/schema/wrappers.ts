import { isBlankText } from '../data/plain-data';
import { describe } from '../tree/config';
import type { Loose } from '../types/loose';
import type {
  Described,
  InferData,
  NodeOptions,
  OptionalOptions,
  SchemaEntry,
  SchemaNode,
  UnionBranch,
} from '../types/schema';
import { branchFor, inherit, isOfBranch, resolveEntry } from './shape';

/** The entry for null itself. */
export const NULL: Described = { '~kind': 'field', config: { type: 'hidden' }, isNullable: 'only' };

/** A wrapper is also a function entry. So a field that is laid out by hand finds its config through it. */
function wrapper(
  { label, helpText, showIf }: NodeOptions,
  own: Partial<Described>,
  entryFor: (loaded: unknown) => SchemaEntry,
): Described {
  const node: Described = { ...own, '~kind': 'wrapper', config: { label, helpText, showIf } };
  const inner = (loaded: unknown) => describe(entryFor(loaded), () => loaded);
  return Object.assign((loaded: unknown) => inherit(node, inner(loaded)), node);
}

/** An entry's label, help and `showIf`. A function is not asked, since it may lead back here. */
export function headOf(entry: SchemaEntry): NodeOptions {
  if (typeof entry === 'function' && !('~kind' in entry)) return {};
  const { label, helpText, showIf } = resolveEntry(entry).config;
  return { label, helpText, showIf };
}

/** A field is measured against the loaded data, which may be another branch's. Its deserializer is spared that. */
const guarded = (branch: UnionBranch): UnionBranch => ({
  ...branch,
  entry(loaded: unknown) {
    const entry = resolveEntry(branch.entry, loaded);
    const { deserializer } = entry.config;
    if (!deserializer) return entry;
    const read = (value: unknown) => (isBlankText(value) || isOfBranch(branch, value) ? deserializer(value) : value);
    return { ...entry, config: { ...entry.config, deserializer: read } };
  },
});

/**
 * A choice between shapes that no key tells apart. Loaded data picks its branch, and a person can pick another.
 * Switching back restores what a branch held.
 *
 * @example
 * union([{ entry: { type: 'number' } }, { label: 'Range', entry: group({ from: {}, to: {} }) }], { label: 'Ports' });
 */
export function union<const Branches extends readonly UnionBranch[]>(
  branches: Branches,
  options: NodeOptions = {},
): SchemaNode<InferData<Branches[number]['entry']>> {
  if (!branches.length) throw new Error('A union has no branches. Give it at least one.');
  return wrapper(
    options,
    { branches: branches.map(guarded) },
    (loaded) => branches[branchFor(branches, loaded)]!.entry,
  );
}

/**
 * A value that stays absent until a person adds it, and can be removed again. While it is absent, no rule inside applies.
 *
 * @example
 * group({ url: {}, proxy: optional(group({ host: { validations: [required()] } }), { label: 'Proxy' }) });
 */
export const optional = <const Entry extends SchemaEntry>(
  entry: Entry,
  { start, ...options }: OptionalOptions = {},
): SchemaNode<InferData<Entry>> & { '~optional': true } =>
  wrapper({ ...headOf(entry), ...options }, { optional: entry, start }, () => entry) as never;

/**
 * A value that may be null. A field outputs null when it is blank; anything else gets a choice between itself and null.
 *
 * @example
 * nullable({ label: 'Expires after', type: 'number' });
 */
export function nullable<const Entry extends SchemaEntry>(
  entry: Entry,
  options: NodeOptions = {},
): SchemaNode<InferData<Entry> | null> {
  const plain = typeof entry === 'function' ? undefined : resolveEntry(entry);
  const field: Described | false = plain?.['~kind'] === 'field' && {
    ...plain,
    config: { emptyValue: null, ...plain.config, ...options },
    isNullable: true,
  };
  const branches = [{ entry, matches: (data: unknown) => data !== null }, { entry: NULL }];
  return field || (union(branches, { ...headOf(entry), ...options }) as never);
}

/**
 * An entry that follows the value at its place as a person edits it. A function entry sees only what was loaded.
 * Fields that two of its answers share keep their state. Give the same object for the same answer, and nothing is redrawn.
 *
 * @example
 * byValue((mount) => (mount?.source?.includes(':') ? remoteMount : localMount));
 */
export const byValue = <const Entry extends SchemaEntry>(
  entryFor: (current: Loose) => Entry,
  options: NodeOptions = {},
): SchemaNode<InferData<Entry>> => wrapper(options, { byValue: entryFor }, entryFor);
