import type { ComponentType } from 'react';
import { twoWayWidget } from './two-way-widget';
import { useWidgetDefaults } from './widget-defaults';
import type { ViewProps, Widget } from './widget-props';

/**
 * Makes a widget that works as ours do: by itself with a `path` and config keys as props, as `UseField`'s `component`,
 * and in `SchemaFields`' `widgets`. `View` is given the `field`, its `Own` props, and the settings of any
 * `WidgetDefaults` around it. `empty` gives the value of a field that has no default: `''` unless you say.
 *
 * @example
 * const StarsField = createWidget<number, { most?: number }>('StarsField', StarsView, () => 0);
 */
export function createWidget<Value, Own = unknown>(
  name: string,
  View: ComponentType<ViewProps<Own>>,
  empty?: (props: Own) => unknown,
): Widget<Value, Own> {
  function WithSettings(props: ViewProps<Own>) {
    const { isReadOnly, isDisabled, compressed, fullWidth } = useWidgetDefaults(props);
    // What `euiFieldProps` says to one control holds for all the widget's parts.
    const { euiFieldProps: eui } = props as { euiFieldProps?: Record<string, boolean | undefined> };
    return (
      <View
        {...props}
        isReadOnly={eui?.readOnly || isReadOnly}
        isDisabled={eui?.disabled || eui?.isDisabled || isDisabled}
        compressed={eui?.compressed ?? compressed}
        fullWidth={fullWidth}
      />
    );
  }
  return twoWayWidget<Value, Own>(name, WithSettings, empty);
}
