import type { Loose } from './loose';

/** Values that a path cannot lead into. */
type Opaque = Date | ((...args: never[]) => unknown);

type Step<T, Key extends string> = unknown extends T
  ? Loose
  : T extends readonly (infer Item)[]
    ? Key extends `${number}`
      ? Key extends keyof T
        ? T[Key]
        : Item
      : never
    : T extends Opaque
      ? never
      : T extends object
        ? Key extends keyof T
          ? T[Key]
          : Key extends `${infer Index extends number}`
            ? T[Index & keyof T]
            : never
        : never;

type Dotted<T, Path extends string> = Path extends `${infer Key}.${infer Rest}`
  ? Dotted<Step<T, Key>, Rest>
  : Path extends ''
    ? T
    : Step<T, Path>;

type Bracketed<T, Path extends string> = Path extends `"${infer Key}"]${infer Rest}`
  ? After<Step<T, Key>, Rest>
  : Path extends `${infer Index}]${infer Rest}`
    ? After<Step<T, Index>, Rest>
    : never;

type After<T, Rest extends string> = Walk<T, Rest extends `.${infer Path}` ? Path : Rest>;

type Walk<T, Path extends string> = Path extends `${infer Head}[${infer Rest}`
  ? Bracketed<Dotted<T, Head>, Rest>
  : Dotted<T, Path>;

/** The keys that mark a record, an array, a Date or a primitive; and keys that a path must quote. */
type Unusual = 'toString' | `${string}.${string}`;

type HasPlainKeys<T> = keyof T & Unusual extends never ? true : false;

/** The long way, for what is more than plain keys with dots between them. */
type Walked<T, Path extends string> = string extends Path ? Loose : Walk<T, Path>;

/**
 * The type at a path, or `never` if the path leads nowhere. It follows the steps that were written and lists no others,
 * so recursive and very large types stay cheap. A path that is only known to be a `string` is not checked.
 */
export type ValueAt<T, Path extends string> =
  HasPlainKeys<T> extends true
    ? Path extends keyof T
      ? T[Path]
      : Path extends `${infer Key extends keyof T & string}.${infer Rest}`
        ? ValueAt<T[Key], Rest>
        : Walked<T, Path>
    : Walked<T, Path>;

/** `Path` if it exists in `T`. Otherwise, a sentence that the compiler then shows. */
export type CheckedPath<T, Path extends string> = [ValueAt<T, Path>] extends [never]
  ? `The form's data has nothing at ${Path}`
  : Path;

/** Like `CheckedPath`, and the value there must be one that a widget for `Value` can edit. */
export type PathTo<T, Path extends string, Value> =
  Fit<ValueAt<T, Path>, Value> extends true ? Path : `${Fit<ValueAt<T, Path>, Value> & string} at ${Path}`;

type Fit<At, Value> = [At] extends [never]
  ? "The form's data has nothing"
  : unknown extends At | Value
    ? true
    : [Extract<At, Value & {}>] extends [never]
      ? 'This component cannot edit the type of value'
      : true;

/** `T` with every key optional, at any depth. */
export type DeepPartial<T> = unknown extends T
  ? T
  : T extends Opaque
    ? T
    : T extends readonly (infer Item)[]
      ? readonly DeepPartial<Item>[]
      : T extends object
        ? { [Key in keyof T]?: DeepPartial<T[Key]> }
        : T;
