import type { Rule, SchemaEntry, ValidationFunc } from 'hookfields';
import { inline } from '../yaml/print';
import { parse } from '../yaml/read';
import { fromPlain, toPlain } from '../yaml/scalars';

const OPENS_YAML = /^\s*([['"]|{(?![{%#]))/;

/** A number, a boolean or null counts only in its usual spelling. So `7.10`, `0644` and `no` stay as they were typed. */
function asTyped(text: string): unknown {
  const value = fromPlain(text);
  return toPlain(value) === text || /^(True|False)$/.test(text) ? value : text;
}

function fromText(text: unknown): unknown {
  if (typeof text !== 'string') return text;
  return OPENS_YAML.test(text) ? parse(text, asTyped).value : asTyped(text);
}

function toText(value: unknown): string {
  if (typeof value !== 'string') return inline(value);
  return value.trim() && !OPENS_YAML.test(value) && asTyped(value) === value ? value : inline(value, 'QUOTE_SINGLE');
}

const isReadable: ValidationFunc = ({ value }) => {
  try {
    fromText(value);
  } catch (error) {
    return { code: 'ERR_YAML', message: (error as Error).message };
  }
};

/** A value of any type. It is text, unless it opens a list, a mapping or quotes, or is a number, a boolean or null. */
export const literal =
  (label?: string, helpText?: string, ...rules: Rule[]): SchemaEntry =>
  (loaded: unknown) =>
    // Text that only looks like YAML, such as "quoted" or [Section], is edited as the text that it is.
    typeof loaded === 'string' && OPENS_YAML.test(loaded)
      ? { label, validations: rules }
      : {
          label,
          helpText: helpText ?? "Text, a number, true, false, null or [a, b]. Quotes keep it text: '10', ''.",
          deserializer: toText,
          serializer: fromText,
          validations: [isReadable, ...rules],
        };
