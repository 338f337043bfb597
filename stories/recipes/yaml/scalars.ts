import { Scalar, type ScalarTag, type Tags } from 'yaml';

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

/** A plain scalar's value, together with its spelling: `0644`, `yes`, `1.0`. */
export class Spelled {
  constructor(
    readonly value: unknown,
    readonly text: string,
  ) {}
}

const spelled: ScalarTag = {
  tag: 'spelled',
  default: true,
  identify: (value) => value instanceof Spelled,
  resolve: (text) => text,
  stringify: ({ value }) => (value as Spelled).text,
};

/** Where Ansible's parser is stricter than YAML 1.1: `y`, `n`, `1e3` and `089` are text. */
const STRICTER: Record<string, RegExp> = {
  bool: /^../,
  float: /^[-+]?(\d[\d_]*(:[0-5]?\d)*\.[\d_]*|\.\d[\d_]*)([eE][-+]\d+)?$|^[-+]?\.(inf|Inf|INF|nan|NaN|NAN)$/,
  int: /^[-+]?(0[0-7_]*|0[bx].+|[1-9].*)$/,
};

export const ansibleTags = (tags: Tags): Tags => [
  ...tags.map((tag) => {
    const name = typeof tag === 'string' ? '' : tag.tag.replace(/.*:/, '');
    const limit = STRICTER[name];
    const { test } = tag as ScalarTag;
    return limit && test
      ? { ...(tag as ScalarTag), test: new RegExp(`(?=${limit.source})(?:${test.source})`, test.flags) }
      : tag;
  }),
  spelled,
];

/** Marks a parsed scalar so that it is written again as it was. */
export function keepSpelling(node: Scalar): void {
  const { value, tag, source = '' } = node;
  if (tag || typeof value === 'string' || typeof value === 'symbol') return;
  const isInexact =
    typeof value === 'number' &&
    Number.isInteger(value) &&
    !Number.isSafeInteger(value) &&
    !/[.eE]/.test(source.replace(/^0x.*/, ''));
  node.value = new Spelled(isInexact ? new Opaque(source) : value, source);
}

export function valueOf({ value, tag }: Scalar): unknown {
  if (tag?.startsWith('!')) return new Opaque(String(value), tag);
  return value instanceof Spelled ? value.value : value;
}

export function scalarFor(value: unknown): Scalar {
  if (value instanceof Opaque)
    return Object.assign(new Scalar(value.tag ? value.text : new Spelled(value, value.text)), { tag: value.tag });
  // Ansible reads an exponent as text unless the number has a point.
  const isExponent = typeof value === 'number' && /^-?\d+e/.test(String(value));
  return new Scalar(isExponent ? new Spelled(value, String(value).replace('e', '.0e')) : value);
}
