import type { AnyFieldConfig, Content, FieldConfig, ShowIf } from './field';
import type { Loose } from './loose';
import type { Rule } from './rule';

/** A node, a field's config, a plain object of entries, or a function that picks one given the data that was loaded there. */
export type SchemaEntry = SchemaNode | FieldConfig<Loose, Loose> | SchemaEntries | ((data: Loose) => SchemaEntry);

// `showIf` is named so that the compiler takes an inline one for a config's, and not for an entry that is a function.
/** A plain object of entries, by key. */
export type SchemaEntries = { readonly [key: string]: SchemaEntry | undefined } & { showIf?: undefined };

export interface NodeOptions {
  /** Its visible name. */
  label?: string;
  /** Says more about it, under its name or its rows. */
  helpText?: Content;
  /** While it returns false, nothing inside is drawn, validated or output. */
  showIf?: ShowIf;
}

export interface GroupOptions extends NodeOptions {
  /** It starts folded, and opens when it holds an error. */
  isCollapsed?: boolean;
  /** Its entries are the steps of a wizard. */
  isStepped?: boolean;
}

export interface OtherKeysOptions<Rest = SchemaEntry, Extras = SchemaEntries> {
  /** Known keys that few people set. Each is drawn once it has a value, and until then waits in a list to be added from. */
  extras?: Extras;
  /** The entry for every other key. With it, a person can add, rename and remove such keys. */
  rest?: Rest;
}

export interface RowsOptions extends NodeOptions {
  /** What one row is called, in lower case. */
  itemLabel?: string;
  /** The fewest rows that are valid. */
  min?: number;
  /** The most rows that are valid. */
  max?: number;
  /** Rules about the list itself. Their `value` is the items. */
  validations?: readonly Rule<Loose, Loose>[];
  /** Rows that came from data fold down to this text. */
  title?: (row: Loose) => string;
}

export interface TupleOptions<Rest = SchemaEntry> extends RowsOptions {
  /** The entry for the rows that may follow the fixed positions. */
  rest?: Rest;
}

export interface MapOptions extends Omit<RowsOptions, 'title'> {
  /** What a key is called: "Key" by default. */
  keyLabel?: string;
  /** Rules for each key. A blank or repeated key is always refused. */
  keyValidations?: readonly Rule<string, Loose>[];
}

export interface VariantOptions<Common = SchemaEntries> extends NodeOptions {
  /** The config of the choice. By default it is a select of the branches' names. */
  choice?: FieldConfig<Loose, Loose>;
  /** Entries that every branch has. They are drawn before the branch's own, but a `section` after them. */
  common?: Common;
}

export type JsonType = 'string' | 'number' | 'boolean' | 'array' | 'object' | 'null';

/** One of the shapes of a `union`. */
export interface UnionBranch<Entry = SchemaEntry> {
  /** What is drawn while it is chosen. */
  entry: Entry;
  /** Its name in the choice. By default that is the name of its type, such as "List". */
  label?: string;
  /** The type of its data. By default that follows from `entry`. */
  type?: JsonType;
  /** Whether some data is of this shape. By default its type decides, and among objects the most known keys. */
  matches?: (data: Loose) => boolean;
  /** Its data when a person chooses it, given what is there now and what it held before. By default that is the latter. */
  start?: (current: Loose, earlier: Loose) => unknown;
}

export interface OptionalOptions extends NodeOptions {
  /** Gives its data when a person adds it. By default it starts blank. */
  start?: () => unknown;
}

/** What `group`, `rows`, `union` and the other node functions return. Its keys are not public. */
export interface SchemaNode<Data = unknown> {
  readonly '~kind': string;
  /** Only inference reads this key. */
  readonly '~data'?: { of: Data };
}

/** The keys of an object that its entries do not name. */
export interface OtherKeys {
  /** An `optional` entry, or nothing for a key that is to be left alone. */
  entryFor(key: string): SchemaEntry | undefined;
  /** Those to choose from. */
  offered: readonly string[];
  /** A person can make up further ones. */
  isOpen: boolean;
}

/** What a generator of schemas can say of a node, beyond the public options. */
export interface Traits {
  /** Of an optional: it is drawn blank while it is absent, and not as something to add. */
  isInline?: boolean;
  /** Of an optional: nobody can take it away. */
  isRequired?: boolean;
  /** Of an optional: its key is a person's choice. */
  isFree?: boolean;
  isDeprecated?: boolean;
  isReadOnly?: boolean;
  /** Neither null nor blank text stands for an empty list or object, and no serializer excuses a wrong type. */
  isStrict?: boolean;
  /** Of a field: it can be set to null; or with `'only'`, to nothing else. */
  isNullable?: boolean | 'only';
  /** Of a field: it holds `''` while it is absent, so that `false` and `[]` are values to write. */
  startsBlank?: boolean;
  /** Of a field: what applies while it is absent. It is shown, and not written. */
  fallback?: unknown;
  /** Of a group: the order of its entries. An object would put a key such as "404" first. */
  order?: readonly string[];
  others?: OtherKeys;
  /** Of rows: the data of a new one. */
  newItem?: (index: number) => unknown;
}

/** The inside of a node. A field's config is given this shape too, as the kind `field`. */
export interface Described
  extends
    Traits,
    Pick<OptionalOptions, 'start'>,
    Pick<GroupOptions, 'isCollapsed' | 'isStepped'>,
    Pick<RowsOptions, 'itemLabel' | 'min' | 'max' | 'title'> {
  '~kind': 'field' | 'group' | 'section' | 'rows' | 'map' | 'wrapper';
  config: AnyFieldConfig;
  /** Of a group or a section. For a variant, they depend on the value at `choiceKey`. */
  entries?: (choice?: unknown) => SchemaEntries;
  choiceKey?: string;
  /** Of rows and maps. */
  item?: SchemaEntry;
  keyConfig?: AnyFieldConfig;
  /** Of a tuple: the entries of its first rows. */
  positions?: readonly SchemaEntry[];
  /** A wrapper stands at the same place as the one entry that it holds. It has one of these three. */
  optional?: SchemaEntry;
  branches?: readonly UnionBranch[];
  byValue?: (current: unknown) => SchemaEntry;
  /** The keys of `entries` are paths, as at the top of a plain schema. */
  hasPaths?: boolean;
  /** Of the binder's own root, which holds a whole schema. */
  schema?: SchemaEntry;
}

type OptionValue<Option> = Option extends { value: infer Value } ? Value : Option;

type Chosen<Config> = Config extends { componentProps: { options: readonly (infer Option)[] } }
  ? OptionValue<Option>
  : string;

type ByType<Type, Config> = Type extends 'number' | 'range'
  ? number
  : Type extends 'toggle' | 'checkbox'
    ? boolean
    : Type extends 'select' | 'superSelect' | 'radioGroup' | 'cardRadioGroup' | 'buttonGroup'
      ? Chosen<Config>
      : Type extends 'checkboxGroup' | 'multiSelect' | 'multiButtonGroup'
        ? Chosen<Config>[]
        : Type extends 'comboBox'
          ? Config extends { componentProps: { singleSelection: true } }
            ? string
            : string[]
          : Type extends 'keyValue'
            ? Record<string, string>
            : Type extends 'file'
              ? File[]
              : Type extends 'dateRange' | 'timeRange'
                ? { start: string; end: string }
                : Type extends 'dualRange'
                  ? [number, number]
                  : Type extends 'secret'
                    ? string | null | undefined
                    : Type extends 'text' | 'textarea' | 'password' | 'unit' | 'datePicker' | 'color' | 'json' | 'code'
                      ? string
                      : unknown;

type FieldData<Config> = Config extends { serializer: (value: never) => infer Output }
  ? Output
  : Config extends { type: infer Type }
    ? ByType<Type, Config>
    : string;

type Flatten<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;

type IsSection<Entry> = Entry extends { '~kind': 'section' } ? true : false;

type Sections<Entries> = {
  [Key in keyof Entries]: (data: IsSection<Entries[Key]> extends true ? InferData<Entries[Key]> : unknown) => void;
}[keyof Entries] extends (data: infer All) => void
  ? All
  : never;

type Keyed<Entries, IsOptional> = keyof {
  [
    Key in keyof Entries as IsSection<Entries[Key]> extends true
      ? never
      : (Entries[Key] extends { showIf: unknown } | { '~optional': true } ? true : false) extends IsOptional
        ? Key
        : never
  ]: 0;
} &
  keyof Entries;

export type EntriesData<Entries> = string extends keyof Entries
  ? Record<string, unknown>
  : Flatten<
      { -readonly [Key in Keyed<Entries, false>]: InferData<Entries[Key]> } & {
        -readonly [Key in Keyed<Entries, true>]?: InferData<Entries[Key]>;
      } & Sections<Entries>
    >;

export type GroupData<Fields, Rest, Extras> = [Rest | Extras] extends [never]
  ? EntriesData<Fields>
  : EntriesData<Fields> &
      ([Extras] extends [never] ? unknown : Partial<EntriesData<Extras>>) &
      ([Rest] extends [never] ? unknown : Record<string, unknown>);

export type TupleData<Items extends readonly unknown[], Rest> = [
  ...{ -readonly [Index in keyof Items]: InferData<Items[Index]> },
  ...([Rest] extends [never] ? [] : InferData<Rest>[]),
];

export type VariantData<Key extends string, Branches, Common> = {
  [Name in keyof Branches]: Flatten<Record<Key, Name> & EntriesData<Branches[Name]> & EntriesData<Common>>;
}[keyof Branches];

/**
 * The type of the data that a schema describes. A field's type comes from its serializer, else from its `type`, which
 * must be a literal: write a schema `as const`, or inside `group()`.
 *
 * @example
 * type Role = InferData<typeof schema>;
 */
export type InferData<Entry> = SchemaEntry extends Entry
  ? // Either an entry of any kind, or a config with no keys.
    '' extends Entry
    ? string
    : unknown
  : Entry extends (data: never) => infer Picked
    ? InferData<Picked>
    : Entry extends SchemaNode<infer Data>
      ? Data
      : [keyof Entry] extends [keyof FieldConfig]
        ? FieldData<Entry>
        : EntriesData<Entry>;
