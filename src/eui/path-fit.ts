// What a widget's props must agree with, once `form` has said which type (`At`) the data has at its path. What may be
// right at run time passes, such as options that are only known to be strings.

type Blank = '' | null | undefined;

type CanBeBlank<At> = [Extract<At, Blank>] extends [never] ? false : NonNullable<At> extends object ? false : true;

/** The value that `onChange` is given. A number can always be blank, and a choice can where the data may lack it. */
export type Edited<At, Value> = unknown extends At
  ? Value
  : unknown extends Value
    ? At
    : Extract<At, Value> | Extract<Value, ''> | (CanBeBlank<At> extends true ? '' & Value : never);

/** The values that a person can choose among some options. */
type Choosable<Option> = Option extends { isDisabled: true }
  ? never
  : Option extends { options: readonly (infer Inner)[] }
    ? Choosable<Inner>
    : Option extends { value: infer Value }
      ? Value
      : Option;

type ItemOf<At> = At extends readonly (infer Item)[] ? Item : At;

type IsWide<Value> = string extends Value ? true : number extends Value ? true : false;

type Strays<Value, Item> = Value extends Item | Blank
  ? never
  : IsWide<Value> extends true
    ? [Extract<Item, Value>] extends [never]
      ? Value
      : never
    : Value;

/** Options that are only known to be of any kind say nothing. */
type Stray<Value, Item> = unknown extends Value ? never : string | number extends Value ? never : Strays<Value, Item>;

type OptionsMisfit<At, Path extends string, Options> = Options extends readonly (infer Option)[]
  ? `The data at ${Path} cannot hold the option ${Stray<Choosable<Option>, ItemOf<At>> & (string | number | boolean)}`
  : never;

/** A missing `singleSelection` passes, since the schema may give it. The widget warns of that one. */
type SelectionMisfit<At, Path extends string, Single> = [Single, NonNullable<At>] extends [true, readonly unknown[]]
  ? `The data at ${Path} is a list. Remove singleSelection`
  : [Single, Extract<At, readonly unknown[]>] extends [false, never]
    ? `The data at ${Path} is no list. Add singleSelection`
    : never;

/** A sentence that says what does not fit, or `never`. */
export type Misfit<At, Path extends string, Options, Single> = unknown extends At
  ? never
  : [At] extends [never]
    ? never
    : OptionsMisfit<At, Path, Options> | SelectionMisfit<At, Path, Single>;

/** The path, or else the sentence, which the compiler then shows. */
export type Fitting<Path, Sentence> = [Sentence] extends [never] ? Path : Sentence;
