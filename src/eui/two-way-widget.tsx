import { useMemo, type ComponentType, type ReactNode } from 'react';
import { CONFIG_KEYS, pick, type AnyFieldConfig } from '../core/internal';
import { OWN_PROPS, useFieldWithConfig, withEmptyValue, type PlainFieldProps } from '../react/use-field';
import type { ViewProps, Widget } from './widget-props';

type Props = Record<string, unknown>;

const IN_CONFIG = new Set<string>(CONFIG_KEYS);

export const isConfig = (key: string, value: unknown) =>
  IN_CONFIG.has(key) && key !== 'defaultValue' && value !== undefined;
export const isForView = (key: string) => !IN_CONFIG.has(key) && !OWN_PROPS.test(key);

/**
 * Makes a component that works both ways: as `UseField`'s `component`, and by itself with a `path`.
 * `empty` gives the value of a field that has no default.
 */
export function twoWayWidget<Value, Own>(
  name: string,
  View: ComponentType<ViewProps<Own>>,
  empty: (props: Own, config: AnyFieldConfig) => unknown = () => '',
): Widget<Value, Own> {
  /** The props that declare the field, and those that the view is drawn with. */
  function split(props: Props): [PlainFieldProps, (config: AnyFieldConfig) => Own] {
    const rest = pick(props, isForView);
    const drawnWith = (config: AnyFieldConfig) => ({ ...config.componentProps, ...rest }) as Own;
    const emptyOf = (config: AnyFieldConfig) => empty(drawnWith(config), config);
    return [{ ...(props as unknown as PlainFieldProps), configProps: pick(props, isConfig), emptyOf }, drawnWith];
  }

  function Declared(props: Props): ReactNode {
    const [declared, drawnWith] = useMemo(() => split(props), [props]);
    const { field, config, isHidden } = useFieldWithConfig(declared);
    return isHidden ? null : <View {...drawnWith(config)} field={field} />;
  }

  function Widget(props: Props): ReactNode {
    if (props.field) return <View {...(props as unknown as ViewProps<Own>)} />;
    if (props.path === undefined)
      throw new Error(`${name} has no field. Give it a path, or make it a UseField's component.`);
    return <Declared {...props} />;
  }
  Widget.displayName = name;

  return withEmptyValue(Widget, (config, props) => empty(props, config)) as unknown as Widget<Value, Own>;
}
