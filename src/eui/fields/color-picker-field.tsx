import { EuiColorPicker, useEuiI18n, type EuiColorPickerProps } from '@elastic/eui';
import { displayText } from '../../react/dom-host';
import { createWidget } from '../create-widget';
import { FieldRow } from '../field-row';
import { InputAttributes } from '../input-attributes';
import { mergeProps } from '../merge-props';
import { toPlainText } from '../../core/field-types/plain-text';
import { useTypedText } from '../use-typed-text';
import type { ViewProps, WithEuiProps } from '../widget-props';

/** Reads `#rgb`, `#rrggbb` and `rgb(r, g, b)`. The `#` may be missing. */
function parseColor(typed: string): string | undefined {
  const text = toPlainText(typed).toLowerCase();
  const hex = /^#?([\da-f]{3}|[\da-f]{6})$/.exec(text)?.[1];
  if (hex) return `#${hex.length === 3 ? hex.replace(/./g, '$&$&') : hex}`;
  const channels = /^rgb\( ?(\d{1,3})[, ] ?(\d{1,3})[, ] ?(\d{1,3}) ?\)$/.exec(text)?.slice(1).map(Number);
  if (channels?.every((channel) => channel < 256))
    return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

function ColorView(props: ViewProps<WithEuiProps<EuiColorPickerProps>>) {
  const { field, fullWidth } = props;
  const [message, placeholder] = useEuiI18n(
    ['hookfields.color.syntax', 'hookfields.color.empty'],
    ['Enter a colour such as #1ea7fd.', 'No colour'],
  );
  const { text, onText, onBlur } = useTypedText(field, {
    parse(text) {
      const value = parseColor(text);
      return value ? { value } : { error: { code: 'ERR_NOT_A_COLOR', message: message! } };
    },
    format: displayText,
  });
  return (
    <FieldRow of={props} needsSpinner>
      {(row) => {
        const { id, isInvalid, disabled, aria } = row;
        const own = {
          id,
          isInvalid,
          disabled,
          fullWidth,
          ...aria,
          placeholder,
          color: text,
          isClearable: true,
          onChange: (text: string) => onText(text),
        };
        return (
          <InputAttributes row={row} onBlur={onBlur}>
            <EuiColorPicker {...mergeProps(own, props.euiFieldProps)} />
          </InputAttributes>
        );
      }}
    </FieldRow>
  );
}

/** A colour, kept as `'#rrggbb'` in lower case. */
export const ColorPickerField = createWidget<string, WithEuiProps<EuiColorPickerProps>>('ColorPickerField', ColorView);
