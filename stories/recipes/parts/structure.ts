import { group, map, rows, section, type SchemaEntries, type SchemaEntry, type ShowIf } from 'hookfields';
import { isMapping, type Mapping } from '../yaml/values';
import { setting, text } from './fields';
import { literal } from './literal';

/** The rare fields of a record, folded away. */
export const folded = (label: string, fields: SchemaEntries) => section(fields, { label, isCollapsed: true });

/** A record whose fields depend on the keys that it was loaded with. */
export const record = (fields: (loaded: Mapping) => SchemaEntries) => (loaded: unknown) =>
  group(fields(isMapping(loaded) ? loaded : {}));

/** A field that has several spellings, under each that was loaded, or else the first. */
export function spelled(loaded: Mapping, keys: string[], entry: SchemaEntry): SchemaEntries {
  const present = keys.filter((key) => key in loaded);
  return Object.fromEntries((present.length ? present : keys.slice(0, 1)).map((key) => [key, entry]));
}

/** Those of some fields that the file has. */
export const ifLoaded = (loaded: Mapping, fields: SchemaEntries): SchemaEntries =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => key in loaded));

/** Keys that a role reads and few people set, given with spaces between them. Each has a plain field where the file has it. */
export const rare = (loaded: Mapping, keys: string): SchemaEntries =>
  ifLoaded(loaded, Object.fromEntries(keys.split(/\s+/).map((key) => [key, setting(key)])));

/** Fields for one kind of record. Where the file has any of them they are always shown, since hiding would delete them. */
export function forKind(loaded: Mapping, label: string, fields: SchemaEntries, showIf?: ShowIf) {
  const isInUse = Object.keys(fields).some((key) => key in loaded);
  return section(fields, isInUse ? { label } : { label, showIf, isCollapsed: !showIf });
}

const firstPair = (row: Mapping) =>
  Object.entries(row)
    .slice(0, 1)
    .map(([key, value]) => `${key}: ${value}`)
    .join();

/** A list of records, each folded down to the first of `titleKeys` that it has. */
export const list = (
  label: string,
  itemLabel: string,
  item: SchemaEntry,
  {
    titleKeys = ['name'],
    hidesValues,
    ...options
  }: { titleKeys?: string[]; helpText?: string; hidesValues?: boolean } = {},
): SchemaEntry =>
  // The roles flatten a list inside a list.
  rows((loaded: unknown) => (Array.isArray(loaded) ? list(label, itemLabel, item, { titleKeys, hidesValues }) : item), {
    label,
    itemLabel,
    title(row: Mapping) {
      const keys = titleKeys.filter((key) => key in row);
      return keys.length
        ? String(keys.map((key) => row[key]).find(Boolean) ?? '')
        : hidesValues
          ? Object.keys(row).join(', ')
          : firstPair(row);
    },
    ...options,
  });

/** An entry that may also be written as one text. */
export const textOr = (short: SchemaEntry, long: SchemaEntry) => (loaded: unknown) =>
  typeof loaded === 'string' ? short : long;

/** An entry that is merged with others by its name, which may be all that is written. */
export const named = (fields: (loaded: Mapping) => SchemaEntries, rareKeys = '') =>
  textOr(
    text('Name'),
    record((loaded) => ({ ...fields(loaded), ...rare(loaded, rareKeys) })),
  );

/** Such an entry that may also be written as `key: value`. It keeps the form that it was loaded in. */
export const shortOrLong =
  (long: SchemaEntries, rareKeys = '', valueOf: (key: string) => SchemaEntry = literal) =>
  (loaded: unknown) =>
    isMapping(loaded) && !('name' in loaded) && Object.keys(loaded).length
      ? group(Object.fromEntries(Object.keys(loaded).map((key) => [key, valueOf(key)])))
      : named(() => long, rareKeys);

/** Records under their names as keys, or in a list in which each has its name at `nameKey`. */
export const keyedOrListed =
  (label: string, itemLabel: string, nameKey: string, item: (isListed: boolean) => SchemaEntry) => (loaded: unknown) =>
    Array.isArray(loaded)
      ? list(label, itemLabel, item(true), { titleKeys: [nameKey] })
      : map(item(false), { label, itemLabel, keyLabel: 'Name or label' });

/** Among options that other roles hand over, an entry may name its role and hold that role's options. */
export const orFromRole = (option: SchemaEntry) => (loaded: unknown) =>
  isMapping(loaded) && 'role' in loaded && !('name' in loaded)
    ? group({ role: text('Role'), config: list('Its options', 'option', option), ...rare(loaded, 'state') })
    : option;
