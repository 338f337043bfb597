import * as widgets from 'hookfields/eui';
import type { ComponentType } from 'react';
import { byLabel, byRole } from './person';
import type { WidgetExample } from './widget-example';

export const widgetOf = ({ name }: Pick<WidgetExample, 'name'>) =>
  widgets[name as keyof typeof widgets] as ComponentType<Record<string, unknown>>;

/** The element that the label names. */
export const controlOf = ({ role, props: { label } }: WidgetExample) =>
  role ? byRole(role, new RegExp(label)) : byLabel(label);

/** Whether nothing in a control can be operated. */
export const isInert = (control: HTMLElement) =>
  control.matches(':disabled,[aria-disabled=true]') ||
  (control.matches('fieldset') && !control.querySelector(':is(input,button):enabled'));
