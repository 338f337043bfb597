import { getOwn, isBlankText, pick } from '../data/plain-data';
import { optional } from './wrappers';
import { rowCountTest } from './row-count';
import type { ValidationFunc, ValidationFuncArg } from '../types/rule';
import type {
  Described,
  EntriesData,
  GroupData,
  GroupOptions,
  OtherKeys,
  OtherKeysOptions,
  TupleData,
  TupleOptions,
  InferData,
  MapOptions,
  RowsOptions,
  SchemaEntries,
  SchemaEntry,
  SchemaNode,
  VariantData,
  VariantOptions,
} from '../types/schema';

const objectNode = (
  kind: 'group' | 'section',
  fields: SchemaEntries,
  { label, helpText, showIf, ...layout }: GroupOptions,
): Described => ({
  ...layout,
  '~kind': kind,
  config: { label, helpText, showIf },
  entries: () => fields,
});

/** The branch that a value names. A list or an object names none. */
const nameOf = (value: unknown) => (value && typeof value === 'object' ? undefined : String(value));

function listNode(
  kind: 'rows' | 'map',
  item: SchemaEntry,
  { label, helpText, showIf, validations = [], ...layout }: RowsOptions,
): Described {
  const test = rowCountTest(layout);
  const rules = test ? [...validations, ({ value }: ValidationFuncArg) => test(value)] : validations;
  return { ...layout, '~kind': kind, config: { label, helpText, showIf, validations: rules }, item };
}

function otherKeys(rest: SchemaEntry | undefined, extras: SchemaEntries = {}): OtherKeys {
  const known = new Map(Object.entries(extras).flatMap(([key, entry]) => (entry ? [[key, optional(entry)]] : [])));
  const free = rest && Object.assign(optional(rest), { isFree: true });
  return { entryFor: (key) => known.get(key) ?? free, offered: [...known.keys()], isOpen: !!rest };
}

/**
 * An object with known keys. A plain object does the same, unless one of its keys is also a config key, such as `type`.
 *
 * @example
 * group({ host: { label: 'Host' }, port: { label: 'Port', type: 'number' } }, { label: 'Proxy', isCollapsed: true });
 * group({ name: {} }, { extras: { owner: {} }, rest: anyValue() });
 */
export const group = <
  const Fields extends SchemaEntries,
  const Rest extends SchemaEntry = never,
  const Extras extends SchemaEntries = never,
>(
  fields: Fields,
  { rest, extras, ...options }: GroupOptions & OtherKeysOptions<Rest, Extras> = {},
): SchemaNode<GroupData<Fields, NoInfer<Rest>, NoInfer<Extras>>> => ({
  ...objectNode('group', fields, options),
  ...((rest ?? extras) && { others: otherKeys(rest, extras) }),
});

/**
 * Some keys of the object around it, drawn as a group. It adds no level to the data, so its own key is only a name.
 *
 * @example
 * group({ path: {}, more: section({ owner: {}, mode: {} }, { label: 'Permissions', isCollapsed: true }) });
 */
export const section = <const Fields extends SchemaEntries>(
  fields: Fields,
  options: GroupOptions = {},
): SchemaNode<EntriesData<Fields>> & { '~kind': 'section' } => objectNode('section', fields, options) as never;

/**
 * A list. For recursive data, `item` is a function.
 *
 * @example
 * rows({ name: { label: 'Name' } }, { label: 'Users', title: (user) => user.name });
 */
export const rows = <const Item extends SchemaEntry>(
  item: Item,
  options: RowsOptions = {},
): SchemaNode<InferData<Item>[]> => listNode('rows', item, options);

/**
 * A list whose positions each have a meaning of their own.
 *
 * @example
 * tuple([{ label: 'Longitude', type: 'number' }, { label: 'Latitude', type: 'number' }], { label: 'Location' });
 */
export function tuple<const Items extends readonly SchemaEntry[], const Rest extends SchemaEntry = never>(
  positions: Items,
  { rest, ...options }: TupleOptions<Rest> = {},
): SchemaNode<TupleData<Items, NoInfer<Rest>>> {
  const limits = { min: positions.length, max: rest ? undefined : positions.length };
  const node: Described = { ...listNode('rows', rest ?? {}, { ...limits, ...options }), positions };
  return node;
}

/**
 * An object whose keys a person chooses.
 *
 * @example
 * map({ label: 'Limit', type: 'number' }, { label: 'Limits', keyValidations: [lowercase()] });
 */
export function map<const Item extends SchemaEntry>(
  item: Item,
  options: MapOptions = {},
): SchemaNode<Record<string, InferData<Item>>> {
  const { keyLabel, keyValidations, ...rest } = options;
  const node: Described = {
    ...listNode('map', item, rest),
    keyConfig: { label: keyLabel, validations: keyValidations },
  };
  return node;
}

/**
 * An object whose `key` decides which other fields it has. Switching back to a branch restores what was typed in it.
 *
 * @example
 * variant('auth', { basic: { user: {}, password: { type: 'password' } }, token: { token: {} } });
 */
export function variant<
  const Key extends string,
  const Branches extends Record<string, SchemaEntries>,
  const Common extends SchemaEntries = Record<never, never>,
>(
  key: Key,
  branches: Branches,
  { choice, common, ...options }: VariantOptions<Common> = {},
): SchemaNode<VariantData<Key, Branches, Common>> {
  const allowed = Object.keys(branches);
  const isBranch: ValidationFunc = ({ value }) =>
    value == null || isBlankText(value) || allowed.includes(nameOf(value)!)
      ? undefined
      : { code: 'ERR_ONE_OF', allowed, message: `Use one of: ${allowed.join(', ')}.` };
  const config = {
    type: 'select',
    componentProps: { options: allowed },
    ...choice,
    validations: [...(choice?.validations ?? []), isBranch],
  };
  const leading = pick(common ?? {}, (_, entry) => getOwn(entry, '~kind') !== 'section') as SchemaEntries;
  const node: Described = {
    ...objectNode('group', {}, options),
    choiceKey: key,
    entries: (value) => ({
      [key]: config,
      ...leading,
      ...(nameOf(value) !== undefined && (getOwn(branches, nameOf(value)!) as SchemaEntries)),
      ...common,
    }),
  };
  return node;
}
