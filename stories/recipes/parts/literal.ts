import type { FieldConfig, Rule, ValidationFunc } from 'hookfields';
import { parse } from '../yaml/read';
import { writeInline } from '../yaml/write';

/** Text is text, unless it opens a list, a mapping or quotes, or is a number, a boolean or null in its usual spelling. */
const IS_YAML = /^\s*([['"]|{(?![{%])|(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)\s*$)/i;

const fromText = (text: unknown) => (typeof text === 'string' && IS_YAML.test(text) ? parse(text).data : text);

const toText = (value: unknown) => (typeof value === 'string' && !IS_YAML.test(value) ? value : writeInline(value));

const isReadable: ValidationFunc = ({ value }) => {
  try {
    fromText(value);
  } catch (error) {
    return { code: 'ERR_YAML', message: (error as Error).message };
  }
};

/** A value of any type, written as in YAML. */
export const literal = (label: string, helpText?: string, ...rules: Rule[]): FieldConfig => ({
  label,
  helpText: helpText ?? "Text, a number, true, false, null or [a, b]. Quotes keep it text: '10', ''.",
  deserializer: toText,
  serializer: fromText,
  validations: [isReadable, ...rules],
});
