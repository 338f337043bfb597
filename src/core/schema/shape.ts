import { clone } from '../data/clone';
import { getOwn, isRecord } from '../data/plain-data';
import { describe } from '../tree/config';
import type { Described, JsonType, SchemaEntries, SchemaEntry, UnionBranch } from '../types/schema';
import { emptyValueFor } from './empty-value';

const BLANKS = { string: '', number: undefined, boolean: false, array: [], object: {}, null: null };

export const jsonTypeOf = (value: unknown): JsonType =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as JsonType);

/** Like `describe`, but it stops at a wrapper, which is also a function. */
export function resolveEntry(entry: SchemaEntry, data?: unknown, isTop = false): Described {
  if (typeof entry === 'function' && !('~kind' in entry)) return resolveEntry(entry(data), data, isTop);
  return '~kind' in entry ? (entry as Described) : describe(entry, () => data, isTop);
}

/** What a wrapper holds goes by the wrapper's name. */
export function inherit(wrapper: Described, inner: Described): Described {
  const { label = inner.config.label, helpText = inner.config.helpText } = wrapper.config;
  return { ...inner, config: { ...inner.config, label, helpText } };
}

/** The keys that some entries draw, also in their sections. */
export const keysIn = (entries: SchemaEntries = {}): string[] =>
  Object.entries(entries).flatMap(([key, entry]) =>
    getOwn(entry, '~kind') === 'section' ? keysIn((entry as Described).entries!()) : entry ? key : [],
  );

function typeOfEntry(given: SchemaEntry): JsonType {
  const entry = resolveEntry(given);
  const inner = entry.optional ?? entry.byValue?.(undefined);
  if (inner) return typeOfEntry(inner);
  if (entry.branches) return typeOfBranch(entry.branches[0]!);
  if (entry['~kind'] !== 'field') return entry['~kind'] === 'rows' ? 'array' : 'object';
  if (entry.isNullable === 'only') return 'null';
  return /^(number|range)$/.test(entry.config.type ?? '') ? 'number' : jsonTypeOf(emptyValueFor(entry.config));
}

export const typeOfBranch = ({ type, entry }: UnionBranch): JsonType => type ?? typeOfEntry(entry);

/** The data that an entry starts with when a person asks for it. */
export function blankOf(entry: SchemaEntry, type?: JsonType): unknown {
  const { config, positions } = resolveEntry(entry);
  const { defaultValue = positions?.map((inner) => blankOf(inner) ?? '') } = config;
  if (defaultValue === undefined) return clone(BLANKS[type ?? typeOfEntry(entry)]);
  return typeof defaultValue === 'function' ? defaultValue() : clone(defaultValue);
}

export function isOfBranch(branch: UnionBranch, data: unknown): boolean {
  if (branch.matches) return branch.matches(data);
  const inner = branch.type ? undefined : resolveEntry(branch.entry).branches;
  return inner ? inner.some((each) => isOfBranch(each, data)) : typeOfBranch(branch) === jsonTypeOf(data);
}

function countKnownKeys({ entry }: UnionBranch, data: object): number {
  const { entries, choiceKey = '' } = resolveEntry(entry, data);
  return keysIn(entries?.(getOwn(data, choiceKey))).filter((key) => Object.hasOwn(data, key)).length;
}

/** The index of the branch for some data. Data that has none gets the one that can best show it. */
export function branchFor(branches: readonly UnionBranch[], data: unknown): number {
  if (data === undefined) return 0;
  const [first, ...others] = branches.filter((branch) => isOfBranch(branch, data));
  if (!first) {
    const isPlain = (branch: UnionBranch) => /string|number/.test(typeOfBranch(branch));
    return data === null ? 0 : Math.max(0, branches.findIndex(isPlain));
  }
  const stated = [first, ...others].find(({ matches }) => matches);
  if (stated || !isRecord(data)) return branches.indexOf(stated ?? first);
  const better = (a: UnionBranch, b: UnionBranch) => (countKnownKeys(b, data) > countKnownKeys(a, data) ? b : a);
  return branches.indexOf(others.reduce(better, first));
}
