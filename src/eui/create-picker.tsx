import type { ComponentType } from 'react';
import { internalOf, type AnyFieldConfig } from '../core/internal';
import { twoWayWidget } from './two-way-widget';
import type { ViewProps, Widget } from './widget-props';

/** Any other prop goes to the widget that is picked. */
export type AnyWidgetProps = Record<string, unknown>;

export const emptyValueOf = (widget: object, props: object, config: AnyFieldConfig): unknown =>
  internalOf<(config: AnyFieldConfig, props: object) => unknown>(widget)?.(config, props);

/** Makes a widget that hands each field to the widget for its `type`. */
export const createPicker = (name: string, widgetFor: (type?: string) => object): Widget<unknown, AnyWidgetProps> =>
  twoWayWidget<unknown, AnyWidgetProps>(
    name,
    (props) => {
      const Picked = widgetFor(props.field.type) as ComponentType<ViewProps>;
      return <Picked {...props} />;
    },
    (props, config) => emptyValueOf(widgetFor(config.type), props, config),
  );
