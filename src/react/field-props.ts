import type { ComponentType, ElementType, ReactNode } from 'react';
import type { FieldConfig, FieldHook, SerializerFunc } from '../core/types/field';
import type { FormData, HasShape } from '../core/types/form';
import type { Loose } from '../core/types/loose';
import type { PathTo, ValueAt } from '../core/types/path';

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
export type FieldValue<Shape, Path extends string, Otherwise> =
  unknown extends ValueAt<Shape, Path> ? Otherwise : ValueAt<Shape, Path>;

/** With a serializer, the field holds another type than the data does, so any widget may fit. */
export type FieldPath<Shape, Path extends string, Value, Serializer> = PathTo<
  Shape,
  Path,
  [Serializer] extends [undefined] ? Value : unknown
>;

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

type Held<Value, Serializer> = [Serializer] extends [undefined] ? Value : Loose;

export interface UseFieldOptions<
  Value = unknown,
  Shape = FormData,
  Path extends string = string,
  Serializer extends SerializerFunc | undefined = undefined,
  Edited = unknown,
  Resolved = FieldValue<Shape, Path, unknown extends Value ? Edited : Value>,
> extends Omit<FieldSettings<NoInfer<Resolved>, NoInfer<Held<Resolved, Serializer>>>, 'defaultValue'> {
  /** With it, `path` is checked against the form's type. Without it, the form comes from the context. */
  form?: HasShape<Shape>;
  /** Where the value goes in the data, such as `book.title`. */
  path: FieldPath<Shape, Path, Edited, Serializer>;
  /** Replaces the schema's entry. */
  config?: Omit<FieldConfig<NoInfer<Resolved>, Loose, NoInfer<Held<Resolved, Serializer>>>, 'serializer'> & {
    serializer?: Serializer | SerializerFunc;
  };
  /** Outranks the form's data and the config's default. */
  defaultValue?: FieldSettings<NoInfer<Resolved>>['defaultValue'];
}

export type HookFor<Value, Shape, Path extends string, Serializer> = FieldHook<
  FieldValue<Shape, Path, Value>,
  Held<FieldValue<Shape, Path, Value>, Serializer>
>;

export interface UseFieldProps<
  Value = unknown,
  Shape = FormData,
  Path extends string = string,
  Serializer extends SerializerFunc | undefined = undefined,
  Component extends ElementType = ElementType,
> extends UseFieldOptions<Value, Shape, Path, Serializer, ValueOf<Component>> {
  /** Drawn with `field`, `componentProps` and any other props. */
  component?: Component;
  componentProps?: Record<string, unknown>;
  /** Draws the field, instead of `component`. */
  children?: (field: NoInfer<HookFor<Value, Shape, Path, Serializer>>) => ReactNode;
  [prop: string]: unknown;
}
