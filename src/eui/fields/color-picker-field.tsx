import { EuiColorPicker, useEuiI18n, type EuiColorPickerProps } from '@elastic/eui';
import { colorCheck, NOT_A_COLOR, parseColor } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { FieldRow, inputProps } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { mergeProps } from '../merge-props';
import { warnOfUnworkable, type Replacing } from '../unworkable-props';
import { useTypedText } from '../use-typed-text';
import type { PlaceholderProps, ViewProps, WithEuiProps } from '../widget-props';

interface Unworkable {
  /** @deprecated The field holds the value. Use the widget's `defaultValue`. */
  color?: string | null;
}

export interface ColorPickerFieldProps
  extends PlaceholderProps, WithEuiProps<Replacing<EuiColorPickerProps, Unworkable>> {}

/** EUI's `rgba` format: `255, 0, 8`, and then the opacity if it is below 1. */
function toChannels(hex: string): string {
  const bytes = hex.match(/\w\w/g)!.map((digits) => parseInt(digits, 16));
  return bytes.map((byte, index) => (index < 3 ? byte : Number((byte / 255).toFixed(2)))).join(', ');
}

function ColorView(props: ViewProps<ColorPickerFieldProps>) {
  const { field, euiFieldProps } = props;
  warnOfUnworkable(props, 'color');
  const error = { code: 'ERR_NOT_A_COLOR', message: useEuiI18n('hookfields.color.syntax', NOT_A_COLOR) };
  const noColor = useEuiI18n('hookfields.color.empty', 'No colour');
  const { text, onText, onBlur } = useTypedText(field, {
    parse(text) {
      const value = parseColor(text, props);
      return value ? { value } : { error };
    },
    format(value) {
      const hex = typeof value === 'string' && parseColor(value, props);
      return !hex ? displayText(value) : euiFieldProps?.format === 'rgba' ? toChannels(hex) : hex;
    },
    check(value) {
      const fault = colorCheck(props)(value);
      return fault && { ...fault, message: error.message };
    },
  });
  return (
    <FieldRow of={props} needsSpinner>
      {(row) => {
        const own = {
          ...inputProps(row),
          placeholder: row.placeholder ?? noColor,
          color: text,
          isClearable: true,
          onChange: (text: string) => onText(text),
        };
        return (
          <InputAttributes row={row} onBlur={onBlur}>
            <EuiColorPicker {...mergeProps(own, euiFieldProps)} />
          </InputAttributes>
        );
      }}
    </FieldRow>
  );
}

/**
 * A colour, kept as `'#rrggbb'` in lower case, whichever `format` shows it. With EUI's `showAlpha`, a see-through one is
 * `'#rrggbbaa'`.
 */
export const ColorPickerField = createWidget<string, ColorPickerFieldProps>('ColorPickerField', ColorView);
