import { group, rows, section, type SchemaEntries, type SchemaEntry } from 'hookfields';
import { isMapping, type Mapping } from '../yaml/values';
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
) =>
  rows(item, {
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

/** An entry that may also be written as `key: value`, when it has no `name`. It keeps the form that it was loaded in. */
export const shortOrLong =
  (long: SchemaEntries, valueOf: (key: string) => SchemaEntry = literal) =>
  (loaded: unknown) =>
    group(
      isMapping(loaded) && !('name' in loaded) && Object.keys(loaded).length
        ? Object.fromEntries(Object.keys(loaded).map((key) => [key, valueOf(key)]))
        : long,
    );

/** An entry that may also be written as one text. */
export const textOr = (short: SchemaEntry, long: SchemaEntry) => (loaded: unknown) =>
  typeof loaded === 'string' ? short : long;

const SCOPES = {
  host: 'For this host',
  group: 'For this group',
  default: "The role's defaults",
  original: "The package's originals",
  dependent: 'From other roles',
};

/** A role's variables by name. Their scoped twins, such as `sysctl__host_parameters`, get a section where a file has them. */
export function variables(prefix: string, loaded: Mapping, entries: SchemaEntries): SchemaEntries {
  const named = (infix: string) =>
    Object.entries(entries).map(([name, entry]) => [`${prefix}__${infix}${name}`, entry] as const);
  const scoped = Object.entries(SCOPES).flatMap(([scope, label]) => {
    const present = named(`${scope}_`).filter(([key]) => key in loaded);
    return present.length
      ? [[`${present[0]![0]} section`, section(Object.fromEntries(present), { label })] as const]
      : [];
  });
  return Object.fromEntries([...named(''), ...scoped]);
}

/** The schema of a role that has only such variables. */
export const role = (prefix: string, entries: SchemaEntries) => record((loaded) => variables(prefix, loaded, entries));
