import type { ComponentType, ReactNode } from 'react';
import type { FieldHook } from '../../core';
import type { Loose } from '../../core/internal';
import { createWidget } from '../../eui/create-widget';
import { replacingHandlers } from '../../eui/merge-props';

export interface WidgetProps {
  field: FieldHook<Loose>;
  /** Props for the EUI control. A handler given here replaces the widget's own. */
  euiFieldProps?: Record<string, Loose>;
  /** The id of another element that describes the control. */
  idAria?: string;
  isDisabled?: boolean;
  [prop: string]: Loose;
}

export type KibanaWidget = (props: WidgetProps) => ReactNode;

interface Adapter {
  /** The control's `data-test-subj`: `input` by default. */
  testSubject?: string;
  /** The value of a field that has no default. */
  empty?: (props: WidgetProps) => unknown;
  /** Props for the EUI control, under the caller's own. */
  euiProps?: (props: WidgetProps) => object;
  /** Props for our widget, over the caller's own. */
  ownProps?: (props: WidgetProps) => Partial<WidgetProps>;
}

/** Draws one of our widgets with Kibana's props and value. */
export function adapt(
  widget: { displayName?: string },
  { testSubject = 'input', empty, euiProps, ownProps }: Adapter = {},
): KibanaWidget {
  const Widget = widget as ComponentType<WidgetProps>;
  const View = (given: WidgetProps) => {
    const props = { ...given, ...ownProps?.(given) };
    const euiFieldProps = replacingHandlers({
      'data-test-subj': testSubject,
      ...euiProps?.(given),
      ...props.euiFieldProps,
    });
    return <Widget fullWidth {...props} euiFieldProps={euiFieldProps} />;
  };
  return createWidget<unknown, WidgetProps>(widget.displayName!, View, empty) as KibanaWidget;
}
