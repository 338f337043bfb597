import { toPlainText } from './plain-text';
import { unlessBlank, wrongType, type TypeCheck } from './type-check';

export interface ColorSettings {
  euiFieldProps?: { showAlpha?: boolean };
}

export const NOT_A_COLOR = 'Enter a colour such as #1ea7fd.';

const HEX = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const CHANNELS = /^(\d{1,3})[, ] ?(\d{1,3})[, ] ?(\d{1,3})(?:, ?([01]|[01]?\.\d+))?$/;

function hexDigits(text: string): string | undefined {
  const hex = HEX.exec(text)?.[1];
  if (hex) return hex.length < 6 ? hex.replace(/./g, '$&$&') : hex;
  const match = CHANNELS.exec(text.replace(/^rgba?\( ?(.*?) ?\)$/, '$1'));
  if (!match) return;
  const bytes = [...match.slice(1, 4).map(Number), Math.round(Number(match[4] ?? 1) * 255)];
  if (bytes.every((byte) => byte < 256)) return bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Reads hex digits, `rgb(r, g, b)` or `r, g, b` as `#rrggbb`. With `showAlpha`, a see-through colour is `#rrggbbaa`. */
export function parseColor(typed: string, { euiFieldProps }: ColorSettings): string | undefined {
  const digits = typed.length < 100 ? hexDigits(toPlainText(typed).toLowerCase()) : undefined;
  const shortest = digits?.replace(/^(.{6})ff$/, '$1');
  if (shortest?.length === 6 || (shortest && euiFieldProps?.showAlpha)) return `#${shortest}`;
}

export const colorCheck = (settings: ColorSettings): TypeCheck =>
  unlessBlank((value) => {
    if (typeof value !== 'string') return wrongType('a colour such as #1ea7fd');
    return parseColor(value, settings) ? undefined : { code: 'ERR_NOT_A_COLOR', message: NOT_A_COLOR };
  });
