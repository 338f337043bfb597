import { isBlankText } from '../data/plain-data';
import type { AnyFieldConfig } from '../types/field';
import type {
  Described,
  InferData,
  NodeOptions,
  RowsOptions,
  SchemaEntry,
  SchemaNode,
  UnionBranch,
} from '../types/schema';
import { emptyValueFor } from './empty-value';
import { map, rows } from './nodes';
import { resolveEntry } from './shape';
import { headOf, NULL, union } from './wrappers';

const isBlank = (value: unknown) => value == null || isBlankText(value);

/** What a list starts with when it takes the place of one value. It gets back the other items that it had. */
export const asMany = (one: unknown, earlier: unknown[] = []): unknown[] =>
  isBlank(one) ? earlier : [one, ...earlier.slice(1)];

/** A widget for several values needs no choice beside it. */
const inOneWidget = (config: AnyFieldConfig) => (loaded: unknown) => {
  const { serializer = (items: unknown) => items, deserializer = (items: unknown) => items } = config;
  const wasOne = !isBlank(loaded) && !Array.isArray(loaded);
  return {
    ...config,
    deserializer: (data: unknown) => deserializer(isBlank(data) ? [] : typeof data === 'object' ? data : [data]),
    serializer(value: unknown) {
      const items = serializer(value);
      return wasOne && Array.isArray(items) && items.length === 1 ? items[0] : items;
    },
  };
};

/**
 * One value, or a list of them. It keeps the form that it was loaded in, until a person changes that. If `item` is a
 * field that holds several values, such as a combo box, that one field is drawn, and a lone value stays one while it can.
 *
 * @example
 * oneOrMany(group({ host: {}, port: { type: 'number' } }), { label: 'Upstream' });
 * oneOrMany({ label: 'Groups', type: 'comboBox' });
 */
export function oneOrMany<const Item extends SchemaEntry>(
  item: Item,
  options: RowsOptions = {},
): SchemaNode<InferData<Item> extends readonly (infer One)[] ? One | One[] : InferData<Item> | InferData<Item>[]> {
  const { label, helpText, showIf, ...layout } = { ...headOf(item), ...options };
  const head = { label, helpText, showIf };
  const plain: Described | undefined = typeof item === 'function' ? undefined : resolveEntry(item);
  if (plain?.['~kind'] === 'field' && Array.isArray(emptyValueFor(plain.config))) {
    return inOneWidget({ ...plain.config, ...head }) as never;
  }
  const each = plain ? { ...plain, config: { ...plain.config, helpText: undefined, showIf: undefined } } : item;
  const one: UnionBranch = { entry: item, matches: (data) => !Array.isArray(data), start: (many) => many?.[0] };
  return union([one, { entry: rows(each, layout), start: asMany }], head) as never;
}

/**
 * Any JSON value, in the field that suits it, with a choice of its type.
 *
 * @example
 * map(anyValue(), { label: 'Settings' });
 */
export function anyValue(options: NodeOptions = {}): SchemaNode<unknown> {
  const branches: UnionBranch[] = [
    { type: 'string', entry: { emptyValue: '' } },
    { type: 'number', entry: { type: 'number' } },
    { type: 'boolean', entry: { type: 'toggle' } },
    { type: 'array', entry: () => rows(inner) },
    { type: 'object', entry: () => map(inner) },
    { type: 'null', entry: NULL },
  ];
  const inner: SchemaNode = union(branches);
  return union(branches, options);
}
