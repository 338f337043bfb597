import type { EuiFormRowProps } from '@elastic/eui';
import type { CSSProperties, ReactNode } from 'react';
import type { FieldConfig, FieldHook, FormData, HasShape, Loose, PathTo, SerializerFunc } from '../core/internal';
import type { Edits, FieldSettings } from '../react/field-props';
import type { WidgetSettings } from './widget-defaults';

/** What every widget passes to its row. */
export interface RowProps
  extends WidgetSettings, Pick<EuiFormRowProps, 'display' | 'hasEmptyLabelSpace' | 'describedByIds' | 'className'> {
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
  style?: CSSProperties;
  /** Names a control that has no visible label. */
  'aria-label'?: string;
  'data-test-subj'?: string;
}

export interface WithEuiProps<EuiProps> {
  /** Props for the EUI control. A handler given here runs beside the widget's own. */
  euiFieldProps?: Partial<EuiProps> & { [data: `data-${string}`]: unknown };
}

export interface PlaceholderProps {
  /** Shown while the field is empty. */
  placeholder?: string;
}

/** What a widget's drawing part is given. */
export type ViewProps<Own = unknown> = Own & RowProps & { field: FieldHook };

interface Declaration<Value, Shape, Path extends string, Serializer>
  extends
    Omit<FieldConfig<Loose, Loose, Value>, keyof RowProps | 'serializer' | 'defaultValue'>,
    Omit<FieldSettings<Loose, Value>, 'defaultValue'> {
  /** The field to draw. `UseField` passes it; give `path` instead to declare the field here. */
  field?: FieldHook<Loose>;
  /** With it, `path` is checked against the form's type. Without it, the form comes from the context. */
  form?: HasShape<Shape>;
  /** Where the value goes in the data, such as `book.title`. */
  path?: PathTo<Shape, Path, [Serializer] extends [undefined] ? Value : unknown>;
  /** Replaces the schema's entry. Config keys that are given as props are laid over it. */
  config?: FieldConfig<Loose, Loose>;
  /** The starting value. It outranks the form's data. */
  defaultValue?: ([Serializer] extends [undefined] ? Value : unknown) | null | (() => Value);
  /** Converts the value on its way out. */
  serializer?: Serializer | SerializerFunc;
}

export type WidgetProps<Value, Own, Shape = FormData, Path extends string = string, Serializer = undefined> = Own &
  RowProps &
  Declaration<Value, Shape, Path, Serializer> &
  ({ field: unknown } | { path: unknown });

/** A component that edits a `Value`. It draws the `field` that it is given, or declares one at `path`. */
export interface Widget<Value, Own> extends Edits<Value> {
  <Shape = FormData, Path extends string = string, Serializer extends SerializerFunc | undefined = undefined>(
    props: WidgetProps<Value, Own, Shape, Path, Serializer>,
  ): ReactNode;
  // The compiler checks `path` before it looks at an inline serializer, so that case needs a signature of its own.
  <Shape = FormData, Path extends string = string>(
    props: WidgetProps<Value, Own, Shape, Path, SerializerFunc> &
      ({ serializer: SerializerFunc } | { config: { serializer: SerializerFunc } }),
  ): ReactNode;
  displayName?: string;
}
