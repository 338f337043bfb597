import { checkText } from '../core/internal';
import { textOf } from '../react/dom-host';
import { useFieldType } from './use-field-type';
import type { ViewProps } from './widget-props';

const asShown = (value: unknown) => (typeof value === 'boolean' ? String(value) : value);

/** The `value` and `onChange` of an input whose text is the field's value. */
export function useText(props: ViewProps, type: string) {
  useFieldType(props, type, checkText, asShown);
  return { value: textOf(props.field), onChange: props.field.onChange };
}
