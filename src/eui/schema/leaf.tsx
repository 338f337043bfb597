import { useEuiI18n } from '@elastic/eui';
import { createContext, useContext, type ElementType, type ReactElement } from 'react';
import {
  getOwn,
  isMisfit,
  type Binding,
  type Described,
  type Field as FieldControl,
  type FieldHook,
} from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { Field } from '../field';
import { TextAreaField } from '../fields/text-area-field';
import { TextField } from '../fields/text-field';
import { AsItIs } from './as-it-is';
import { shortened } from './long-help';
import { useName } from './names';
import { useSignal } from './subscriptions';

export type Widgets = Readonly<Record<string, ElementType>>;

export const OwnWidgets = /* @__PURE__ */ createContext<Widgets | undefined>(undefined);

export const widgetIn = (widgets: Widgets | undefined, type = 'text'): ElementType & object =>
  (getOwn(widgets, type) ?? Field) as typeof Field;

/** These show an expression as it is. */
const SHOWS_TEXT = /^(text|textarea|number|json|hidden)$/;
const HAS_PLACEHOLDER = /^(text|textarea|password|number|select|comboBox|datePicker|color)$/;

/** The props that show what applies while a field is absent. */
function useFallback({ fallback, config }: Described, field: FieldHook): object | undefined {
  const { type, value } = field;
  const shown =
    Array.isArray(fallback) && fallback.length ? fallback.map((item) => displayText(item)).join(', ') : fallback;
  const text = useEuiI18n('hookfields.schema.default', 'Default: {value}', { value: displayText(shown) });
  if (fallback == null || fallback === '' || value === null) return;
  if (type === 'toggle') return value === '' ? { field: { ...field, value: fallback === true } } : undefined;
  if (HAS_PLACEHOLDER.test(type)) return { placeholder: text };
  return { helpText: [shortened(config.helpText), text] };
}

/** Draws a field with the widget for its type; or as text, if it holds what that widget could not show. */
export function Leaf({ binding, control }: { binding: Binding; control: FieldControl }): ReactElement {
  const store = useSignal(control);
  const widgets = useContext(OwnWidgets);
  const { config, value, baseline } = control;
  const { entry } = binding;
  const field = store.handleOf(control).hook({ ...config, label: useName(binding) });
  const fallback = useFallback(entry, field);
  if (entry.isNullable === 'only') return <TextField fullWidth isReadOnly field={field} />;

  const isExpression = (value: unknown) => !!store.tree.options.isExpression?.(value);
  const isOpaque = typeof value !== 'string' && isExpression(value);
  const isWrong = !isExpression(value) && (!!entry.blank || (!getOwn(widgets, field.type) && isMisfit(entry, value)));
  // A field that was given other data starts afresh.
  const wasExpression = isExpression(baseline) && value !== '' && !control.node.written;
  // An input of one line would drop the line ends at the first edit.
  const hasLines = [value, baseline].some(
    (text) => (typeof text === 'string' || isOpaque) && String(text).includes('\n'),
  );
  if (isWrong || isOpaque || entry.blank || (!SHOWS_TEXT.test(field.type) && (isExpression(value) || wasExpression))) {
    return <AsItIs {...{ binding, field, hasLines }} isMisfit={isWrong} />;
  }
  const Widget = hasLines && field.type === 'text' && !widgets?.text ? TextAreaField : widgetIn(widgets, config.type);
  const isOurs = Widget === Field || Widget === TextAreaField;
  const layout = isOurs && { fullWidth: true, helpText: shortened(config.helpText) };
  return <Widget {...layout} {...config.componentProps} field={field} {...fallback} />;
}
