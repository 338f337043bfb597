import { isRecord } from '../data/plain-data';
import { startAt } from '../tree/start';
import type { Content } from '../types/field';
import type { Described } from '../types/schema';
import { outputOf } from '../values/output';
import type { Binding } from './binding';
import { intentAt, replaceAt } from './place';
import { blankOf, keysIn, resolveEntry } from './shape';

// What a person can do to the shape of the data. Each is one `replace` operation.

/** A key that a group does not have, and could. */
export interface Offer {
  key: string;
  /** Worked out on demand, since there may be hundreds. */
  describe(): { label: string; helpText: Content; isDeprecated?: boolean };
}

/** What each union's branches held when they were left, since the form last started again. */
const leftBehind = /* @__PURE__ */ new WeakMap<Binding, { life: object; held: unknown[] }>();

const currentAt = ({ node }: Binding) => outputOf(node, { keepsUnknown: true });

/** Whether it is an optional that waits to be added. */
export const isAbsent = ({ entry, children }: Binding): boolean => !!entry.optional && !children.length;

/** Whether an optional has anything to take away. Its reader hears when that changes. */
export function isSet(binding: Binding): boolean {
  const { node, entry } = binding;
  node.track();
  if (!entry.isInline) return !isAbsent(binding);
  return (!node.field && startAt(node) !== undefined) || currentAt(binding) !== undefined;
}

/** Puts other data in a place, and keeps the choices that were made there. */
export const putData = (binding: Binding, value: unknown): void =>
  binding.replaceData(value, intentAt(binding.node) ?? new Map());

export const unset = (binding: Binding): void => binding.replaceData(undefined, undefined);

export function chooseBranch(binding: Binding, index: number): void {
  const { node, entry } = binding;
  const { life } = node.tree;
  const kept = leftBehind.get(binding);
  const held = kept?.life === life ? kept.held : [];
  const current = (held[binding.basis as number] = currentAt(binding));
  leftBehind.set(binding, { life, held });
  const branch = entry.branches![index]!;
  const value = branch.start ? branch.start(current, held[index]) : (held[index] ?? blankOf(branch.entry, branch.type));
  binding.replaceData(value, new Map(intentAt(node)).set(binding, index));
}

function startOf({ start, optional, isFree }: Described): unknown {
  if (start) return start();
  const blank = blankOf(optional!);
  return blank === '' && !isFree ? undefined : blank;
}

/** Adds an optional that is absent, or with `key` one of a group's keys. */
export function addKey(binding: Binding, key?: string): void {
  const child = key === undefined ? binding : binding.children.find(({ name }) => name === key);
  if (child) return void (isAbsent(child) && putData(child, startOf(child.entry)));
  const { store } = binding.context;
  const given = binding.entry.others!.entryFor(key!);
  if (given)
    store.batch.run(() => replaceAt(store.values, binding.node.child(key!), startOf(resolveEntry(given)), new Map()));
}

/** The keys that a person cannot give to a new value. */
export const keysOfGroup = ({ entry, children, basis }: Binding): string[] => {
  const absent = new Set(children.filter(isAbsent).map(({ name }) => name));
  const all = [...keysIn(entry.entries!(basis)), ...children.map(({ name }) => name), '__proto__'];
  return all.filter((key) => !absent.has(key));
};

/** The key keeps its position. */
export function renameKey({ parent, name }: Binding, to: string): void {
  const data = currentAt(parent!);
  const entries = Object.entries(isRecord(data) ? data : {});
  if (!entries.some(([key]) => key === name)) entries.push([name, '']);
  putData(parent!, Object.fromEntries(entries.map(([key, value]) => [key === name ? to : key, value])));
}

export function offersOf({ entry, children }: Binding): Offer[] {
  const offer = (key: string, find: () => Described): Offer => ({
    key,
    describe() {
      const { config, isDeprecated } = find();
      return { label: config.label ?? key, helpText: config.helpText, isDeprecated };
    },
  });
  const { offered, entryFor } = entry.others!;
  const drawn = new Set(children.map(({ name }) => name));
  return [
    ...children.filter((child) => child.isShown && isAbsent(child)).map(({ name, entry }) => offer(name, () => entry)),
    ...offered.filter((key) => !drawn.has(key)).map((key) => offer(key, () => resolveEntry(entryFor(key)!))),
  ];
}
