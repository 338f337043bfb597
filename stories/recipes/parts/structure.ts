import {
  group,
  map,
  rows,
  section,
  union,
  type FieldConfig,
  type SchemaEntries,
  type SchemaEntry,
  type ShowIf,
} from 'hookfields';
import { inline } from '../yaml/print';
import { isMapping, type Mapping } from '../yaml/values';
import { settings, text } from './fields';
import { literal } from './literal';

/** The rare fields of a record, folded away. */
export const folded = (label: string, fields: SchemaEntries) => section(fields, { label, isCollapsed: true });

/** A group whose fields depend on the keys that it was loaded with. */
export const record = (fields: (loaded: Mapping) => SchemaEntries, extras?: SchemaEntries) => (loaded: unknown) =>
  group(fields(isMapping(loaded) ? loaded : {}), { extras });

/** A field that has several spellings, under each that was loaded, or else the first. */
export function spelled(loaded: Mapping, keys: string[], entry: SchemaEntry): SchemaEntries {
  const present = keys.filter((key) => key in loaded);
  return Object.fromEntries((present.length ? present : keys.slice(0, 1)).map((key) => [key, entry]));
}

/** Fields for one kind of record. Where the file has any of them they are always shown, since hiding would delete them. */
export function forKind(loaded: Mapping, label: string, fields: SchemaEntries, showIf?: ShowIf) {
  const isInUse = Object.keys(fields).some((key) => key in loaded);
  return section(fields, isInUse ? { label } : { label, showIf, isCollapsed: !showIf });
}

const textOf = (value: unknown) => (typeof value === 'object' ? inline(value) : String(value ?? ''));

interface ListOptions {
  /** A row folds down to the first of these that it has, or else to its first key and value. */
  titleKeys?: string[];
  hidesValues?: boolean;
  helpText?: string;
}

function titleOf(row: Mapping, { titleKeys = ['name'], hidesValues }: ListOptions): string {
  const titles = titleKeys.filter((key) => key in row).map((key) => row[key]);
  if (titles.length) return [titles.find(Boolean)].flat().map(textOf).join(', ');
  const [key, value] = Object.entries(row)[0] ?? [''];
  return hidesValues || !key ? key : `${key}: ${textOf(value)}`;
}

/** A list of records. The roles flatten a list inside a list, so that is drawn the same way. */
export const list = (label: string, itemLabel: string, item: SchemaEntry, options: ListOptions = {}): SchemaEntry =>
  rows((loaded: unknown) => (Array.isArray(loaded) ? list(label, itemLabel, item, options) : item), {
    label,
    itemLabel,
    helpText: options.helpText,
    title: (row) => titleOf(row, options),
  });

/** A record of which the text at `key` may be all that is written. */
export const orJust = (key: string, short: FieldConfig, long: SchemaEntry) =>
  union([
    { label: 'With settings', entry: long, start: (text, earlier) => ({ ...earlier, [key]: text }) },
    { label: `${short.label} alone`, entry: short, start: (fields, earlier) => fields?.[key] ?? earlier },
  ]);

/** Such a record that is merged with others by its name. */
export const named = (long: SchemaEntry) => orJust('name', text('Name'), long);

const isShort = (data: unknown): data is Mapping => isMapping(data) && !('name' in data) && !!Object.keys(data).length;

/** An option in its long form. */
function spelledOut(option: unknown): Mapping {
  if (!isShort(option)) return isMapping(option) ? option : { name: option };
  const [name, value] = Object.entries(option)[0]!;
  return { name, value };
}

/** An option: a record with a `name` and a `value`, a `name: value` pair, or a name alone. */
export const shortOrLong = (fields: SchemaEntries, extras?: SchemaEntries, rest: SchemaEntry = literal()) =>
  union([
    {
      label: 'With settings',
      entry: group(fields, { extras }),
      start: (now, earlier) => ({ ...earlier, ...spelledOut(now) }),
    },
    {
      label: 'Name and value',
      entry: group({}, { rest }),
      matches: isShort,
      start(now, earlier) {
        const { name, value = '' } = spelledOut(now);
        return name
          ? { ...(Object.keys(earlier ?? {}).length > 1 && earlier), [String(name)]: value }
          : (earlier ?? {});
      },
    },
    { label: 'Name alone', entry: text('Name'), start: (now) => spelledOut(now).name },
  ]);

/** Records under their names as keys, or in a list in which each has its name at `nameKey`. */
export const keyedOrListed = (
  label: string,
  itemLabel: string,
  nameKey: string,
  item: (isListed: boolean) => SchemaEntry,
) =>
  union([
    { label: 'By name', entry: map(item(false), { label, itemLabel, keyLabel: 'Name or label' }) },
    { entry: list(label, itemLabel, item(true), { titleKeys: [nameKey] }) },
  ]);

/** Among options that other roles hand over, an entry may name its role and hold that role's options. */
export const orFromRole = (entry: SchemaEntry) => (loaded: unknown) =>
  isMapping(loaded) && 'role' in loaded && !('name' in loaded)
    ? group({ role: text('Role'), config: list('Its options', 'option', entry) }, { extras: settings('state') })
    : entry;
