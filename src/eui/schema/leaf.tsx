import { EuiButtonEmpty, useEuiI18n } from '@elastic/eui';
import { createContext, useContext, type ElementType, type ReactElement } from 'react';
import { getOwn, type Binding, type Field as FieldControl } from '../../core/internal';
import { Field } from '../field';
import { TextAreaField } from '../fields/text-area-field';
import { TextField } from '../fields/text-field';
import { useSignal } from './subscriptions';

export type Widgets = Readonly<Record<string, ElementType>>;

export const OwnWidgets = /* @__PURE__ */ createContext<Widgets | undefined>(undefined);

export const widgetIn = (widgets: Widgets | undefined, type = 'text'): ElementType & object =>
  (getOwn(widgets, type) ?? Field) as typeof Field;

/** These show an expression as it is. */
const SHOWS_TEXT = /^(text|textarea|number|json|hidden)$/;

/** Draws a field with the widget for its type; or as text, if it holds what that widget could not show. */
export function Leaf({ binding, control }: { binding: Binding; control: FieldControl }): ReactElement {
  const store = useSignal(control);
  const widgets = useContext(OwnWidgets);
  const [keyText, valueText, clearText] = useEuiI18n<string[]>(
    ['hookfields.keyValue.key', 'hookfields.keyValue.value', 'hookfields.schema.clear'],
    ['Key', 'Value', 'Clear'],
  );
  const { config, value, baseline, node } = control;
  const { parent, entry } = binding;
  const isInMap = !!parent?.parent?.entry.keyConfig;
  const ownName = node.isElement || isInMap ? (node.key === 'key' ? keyText : valueText) : node.key;
  const field = store.handleOf(control).hook({ ...config, label: config.label ?? ownName });

  const isExpression = (value: unknown) => !!store.tree.options.isExpression?.(value);
  const isOpaque = typeof value !== 'string' && (isExpression(value) || !!entry.blank);
  const isText =
    isOpaque ||
    entry.blank ||
    (!SHOWS_TEXT.test(field.type) && (isExpression(value) || (isExpression(baseline) && value !== '')));
  // An input of one line would drop the line ends at the first edit.
  const hasLines = [value, baseline].some(
    (text) => (typeof text === 'string' || isOpaque) && String(text).includes('\n'),
  );
  if (!isText) {
    const Widget = hasLines && field.type === 'text' && !widgets?.text ? TextAreaField : widgetIn(widgets, config.type);
    return <Widget {...(Widget === Field && { fullWidth: true })} {...config.componentProps} field={field} />;
  }
  const Text: ElementType = hasLines ? TextAreaField : TextField;
  const clear = (
    <EuiButtonEmpty
      aria-label={`${clearText}: ${field.label}`}
      size="xs"
      flush="right"
      onClick={() => binding.replaceData(entry.blank)}
    >
      {clearText}
    </EuiButtonEmpty>
  );
  return <Text fullWidth field={field} labelAppend={clear} euiFieldProps={{ readOnly: isOpaque }} />;
}
