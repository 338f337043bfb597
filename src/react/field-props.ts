import type { ComponentType, ElementType, ReactNode } from 'react';
import type { FieldConfig, FieldHook, FormData, Loose, PathTo, ValueAt } from '../core/internal';

/** Only inference reads this key: the type of value that a widget edits. */
export interface Edits<Value> {
  readonly '~value'?: Value;
}

type ValueOf<Component> = 'input' extends Component
  ? unknown
  : '~value' extends keyof Component
    ? NonNullable<Component['~value']>
    : Component extends ComponentType<infer Props>
      ? Props extends { field: FieldHook<Loose, infer Value> }
        ? Value
        : unknown
      : unknown;

/** The type of a field's value: from the form's type if it has one there, else `Otherwise`. */
type FieldValue<Shape, Path extends string, Otherwise> =
  unknown extends ValueAt<Shape, Path> ? Otherwise : ValueAt<Shape, Path>;

/** What every way of declaring a field takes. */
export interface FieldSettings<Value = unknown, Internal = Value> {
  /** Outranks the form's data and the config's default. */
  defaultValue?: Value | null | (() => Value);
  /** False makes it ignore the form's `defaultValue`. */
  readDefaultValueOnForm?: boolean;
  /** Outside state for the rules, as `customData.value`. A deep change validates the field again. */
  validationData?: unknown;
  /** Lets a rule ask for outside state, as `customData.provider`. */
  validationDataProvider?: () => Promise<unknown>;
  /** Called after the value has changed. */
  onChange?: (value: Internal) => void;
  /** Called after the errors have changed, with their messages or null. */
  onError?: (messages: string[] | null) => void;
}

/** `Keys` are those of the field's config. With a serializer, the field holds another type than the data does. */
type Held<Value, Keys> = 'serializer' extends Keys ? Loose : Value;

/** The settings and the config of a field whose value has this type in the data. */
interface Typed<Value, Keys> extends FieldSettings<Value, Held<Value, Keys>> {
  config: FieldConfig<Value, Loose, Held<Value, Keys>>;
}

type TypedAt<Value, Shape, Path extends string, Keys, Edited> = Typed<
  FieldValue<Shape, Path, unknown extends Value ? Edited : Value>,
  Keys
>;

// No base type here depends on `Path`. The compiler would work it out for every field, but a member only where it is given.
export interface UseFieldOptions<
  Value = unknown,
  Shape = FormData,
  Path extends string = string,
  Keys extends keyof FieldConfig = never,
  Edited = unknown,
> extends Omit<FieldSettings, 'defaultValue' | 'onChange'> {
  /** With it, `path` is checked against the form's type. Without it, the form comes from the context. */
  form?: { readonly '~shape'?: Shape };
  /** Where the value goes in the data, such as `book.title`. */
  path: PathTo<Shape, Path, 'serializer' extends Keys ? unknown : Edited>;
  /** Replaces the schema's entry. */
  config?: NoInfer<TypedAt<Value, Shape, Path, Keys, Edited>['config']> & { [Key in Keys]?: unknown };
  /** Outranks the form's data and the config's default. */
  defaultValue?: NoInfer<TypedAt<Value, Shape, Path, Keys, Edited>['defaultValue']>;
  /** Called after the value has changed. */
  onChange?: NoInfer<TypedAt<Value, Shape, Path, Keys, Edited>['onChange']>;
}

type Hook<At, Value, Keys> = unknown extends At ? FieldHook<Value, Held<Value, Keys>> : FieldHook<At, Held<At, Keys>>;

/** The compiler works out a member of an interface once. An alias would be worked out on each pass of inference. */
interface Lookup<Value, Shape, Path extends string, Keys> {
  hook: Hook<ValueAt<Shape, Path>, Value, Keys>;
}

export type HookFor<Value, Shape, Path extends string, Keys> = Lookup<Value, Shape, Path, Keys>['hook'];

export interface UseFieldProps<
  Value = unknown,
  Shape = FormData,
  Path extends string = string,
  Keys extends keyof FieldConfig = never,
  Component extends ElementType = ElementType,
> extends UseFieldOptions<Value, Shape, Path, Keys, ValueOf<Component>> {
  /** Drawn with `field`, `componentProps` and any other props. */
  component?: Component;
  /** More props for `component`. They outrank those of the config. */
  componentProps?: Record<string, unknown>;
  /** Replaces the config's rules. `formatters`, the serializers, `showIf`, `validateOn` and `keepUnmounted` work as props too. */
  validations?: NoInfer<TypedAt<Value, Shape, Path, Keys, ValueOf<Component>>['config']['validations']>;
  /** Draws the field, instead of `component`. */
  children?: (field: Lookup<Value, Shape, Path, Keys>['hook']) => ReactNode;
  [prop: string]: unknown;
}
