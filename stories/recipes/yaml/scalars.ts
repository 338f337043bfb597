/** A value that the form must not take apart: one with a tag such as `!vault`, or a number too long to hold exactly. */
export class Opaque {
  constructor(
    readonly text: string,
    readonly tag?: string,
  ) {}

  toString(): string {
    return this.tag ? `${this.tag} ${this.text}` : this.text;
  }

  toJSON(): string {
    return this.toString();
  }
}

const NULL = /^(|~|null|Null|NULL)$/;
const TRUE = /^(true|True|TRUE|yes|Yes|YES|on|On|ON)$/;
const FALSE = /^(false|False|FALSE|no|No|NO|off|Off|OFF)$/;
const INTEGER = /^[-+]?(0b[01_]+|0x[\da-fA-F_]+|0[0-7_]*|[1-9][\d_]*(:[0-5]?\d)*)$/;
const FLOAT = /^(([-+]?\d[\d_]*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?|[-+]?\d[\d_]*(:[0-5]?\d)+\.[\d_]*)$/;
const INFINITY = /^[-+]?\.(inf|Inf|INF)$/;
const NOT_A_NUMBER = /^\.(nan|NaN|NAN)$/;

function numberOf(text: string): number {
  const digits = text.replace(/^[-+]|_/g, '').replace(/^0(?=\d+$)/, '0o');
  // 1:30 is 90.
  const size = digits.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
  return text.startsWith('-') ? 0 - size : size;
}

/** What PyYAML, and so Ansible, makes of text with no quotes. A date is left as its text. */
export function fromPlain(text: string): unknown {
  if (NULL.test(text)) return null;
  if (TRUE.test(text) || FALSE.test(text)) return TRUE.test(text);
  if (INTEGER.test(text)) return Number.isSafeInteger(numberOf(text)) ? numberOf(text) : new Opaque(text);
  if (FLOAT.test(text)) return numberOf(text);
  if (INFINITY.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return NOT_A_NUMBER.test(text) ? NaN : text;
}

/** JSON also has numbers such as `1e3`, which are text to PyYAML. */
export const fromJsonPlain = (text: string): unknown => (/^-?[\d.]+e/i.test(text) ? Number(text) : fromPlain(text));

/** The usual spelling of a number, a boolean or null. */
export function toPlain(value: unknown): string {
  if (typeof value !== 'number') return String(value ?? null);
  if (!Number.isFinite(value)) return String(value).replace('Infinity', '.inf').replace('NaN', '.nan');
  // An exponent needs a point, and a number that is this large was never a whole one in the file.
  const text = Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
  return text.replace(/^(-?\d+)e/, '$1.0e');
}
