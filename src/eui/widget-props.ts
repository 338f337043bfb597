import type { EuiFormRowProps } from '@elastic/eui';
import type { CSSProperties, ReactNode } from 'react';
import type { FieldConfig, FieldHook, FormData, HasShape, Loose, PathTo, ValueAt } from '../core/internal';
import type { Edits, FieldSettings } from '../react/field-props';
import type { Edited, Fitting, Misfit } from './path-fit';
import type { Replacing, UnworkableProps } from './unworkable-props';
import type { WidgetSettings } from './widget-defaults';

/** What every widget passes to its row. */
export interface RowProps
  extends WidgetSettings, Pick<EuiFormRowProps, 'display' | 'hasEmptyLabelSpace' | 'describedByIds'> {
  /** The field's visible name. */
  label?: ReactNode;
  /** Drawn at the end of the label's line. */
  labelAppend?: EuiFormRowProps['labelAppend'];
  /** Drawn under the control. */
  helpText?: ReactNode | (() => ReactNode);
  /** The id of another element that describes the control. */
  idAria?: string;
  /** An error to show when the field has none of its own. It needs `isInvalid`. */
  error?: ReactNode;
  /** Draws the row as invalid, whatever the field says. */
  isInvalid?: boolean;
  /** The control's id. */
  id?: string;
  /** For the row around the control. */
  className?: string;
  /** For the row around the control. */
  style?: CSSProperties;
  /** Names a control that has no visible label. */
  'aria-label'?: string;
  /** Names the row for tests. */
  'data-test-subj'?: string;
}

/** Gives a widget of your own the `euiFieldProps` prop. */
export interface WithEuiProps<EuiProps> {
  /** Props for the EUI control. A handler given here runs beside the widget's own. One that is struck out cannot work. */
  euiFieldProps?: Partial<Replacing<EuiProps, UnworkableProps>> & { [data: `data-${string}`]: unknown };
}

export interface PlaceholderProps {
  /** Shown while the field is empty. */
  placeholder?: string;
}

/** What a widget's drawing part is given. */
export type ViewProps<Own = unknown> = Own & RowProps & { field: FieldHook };

/** The type of the data at a path, as far as a widget is held to it: a serializer may make it any. */
type Held<Shape, Path extends string, Keys> = 'serializer' extends Keys ? unknown : ValueAt<Shape, Path>;

// The next two ask for nothing. The compiler infers from their unreachable branch, even before it looks at inline functions.

type KeysAre<Keys extends PropertyKey> = [Keys] extends [PropertyKey] ? unknown : { [Key in Keys]?: unknown };

type PropIs<Own, Key extends string, Given> = string extends keyof Own
  ? unknown
  : Key extends keyof Own
    ? { [_ in Key]?: [Given] extends [unknown] ? Own[Key] : Given }
    : unknown;

interface Declaration<Value, Shape, Path extends string, Keys, ConfigKeys extends PropertyKey, Options, Single>
  extends
    Omit<FieldConfig<Loose, Loose, Value>, keyof RowProps | 'defaultValue'>,
    Omit<FieldSettings<Loose, Value>, 'defaultValue' | 'onChange'> {
  /** The field to draw. `UseField` passes it; give `path` instead to declare the field here. */
  field?: FieldHook<Loose>;
  /** With it, `path` is checked against the form's type. Without it, the form comes from the context. */
  form?: HasShape<Shape>;
  /** Where the value goes in the data, such as `book.title`. */
  path?: Fitting<
    PathTo<Shape, Path, 'serializer' extends Keys | ConfigKeys ? unknown : Value>,
    Misfit<Held<Shape, Path, Keys | ConfigKeys>, Path, Options, Single>
  >;
  /** Replaces the schema's entry. Config keys that are given as props are laid over it. */
  config?: FieldConfig<Loose, Loose> & KeysAre<ConfigKeys>;
  /** The starting value. It outranks the form's data. */
  defaultValue?: ('serializer' extends Keys | ConfigKeys ? unknown : Value) | null | (() => Value);
  /** Called after the value has changed. */
  onChange?: (value: NoInfer<Edited<Held<Shape, Path, Keys | ConfigKeys>, Value>>) => void;
}

/** A component that edits a `Value`. It draws the `field` that it is given, or declares one at `path`. */
export interface Widget<Value, Own> extends Edits<Value> {
  <
    Shape = FormData,
    Path extends string = string,
    Keys extends PropertyKey = never,
    ConfigKeys extends PropertyKey = never,
    const Options = unknown,
    const Single = unknown,
  >(
    props: Own &
      RowProps &
      Declaration<Value, Shape, Path, Keys, ConfigKeys, Options, Single> &
      PropIs<Own, 'options', Options> &
      PropIs<Own, 'singleSelection', Single> &
      KeysAre<Keys> &
      ({ field: unknown } | { path: unknown }),
  ): ReactNode;
  displayName?: string;
}
