import type { ValidationError } from '../core';
import type { Loose } from '../core/internal';
import type { Validator } from '../validators/define';
import { indexPattern } from '../validators/elasticsearch/index-pattern';
import { indexTemplateName } from '../validators/elasticsearch/index-template-name';
import { notStartingWith } from '../validators/text/not-starting-with';
import { withoutChars } from '../validators/text/without-chars';
import type { FieldValidator } from './field-validators';

export interface I18n {
  translate(id: string, options: { defaultMessage: string; values?: Loose }): string;
}

function describe({
  charsFound,
  char,
}: ValidationError): [id: string, template: string, values: Record<string, string>] {
  const named = (char: string) => (char === ' ' ? 'space' : char);
  if (charsFound) return ['characters', 'Remove these characters: {chars}', { chars: charsFound.map(named).join(' ') }];
  return char ? ['start', 'Do not start with "{char}".', { char }] : ['lowerCase', 'Use lower case only.', {}];
}

/** Gives the first error of our own `rules` in Kibana's shape. */
const formatField =
  (formatType: string, ...rules: Validator[]) =>
  (i18n?: I18n): FieldValidator =>
  (arg) => {
    if (typeof arg.value !== 'string') return;
    // Our rules let blank text pass. A letter at its end makes them judge its spaces.
    const value = arg.value.trim() ? arg.value : `${arg.value}a`;
    const error = rules.map((rule) => rule({ ...arg, value }) as ValidationError | undefined).find(Boolean);
    if (!error) return;
    const [id, defaultMessage, values] = describe(error);
    const message =
      i18n?.translate(`hookfields.indexValidators.${id}`, { defaultMessage, values }) ??
      defaultMessage.replace(/{(\w+)}/, (_, name: string) => values[name]!);
    return { ...error, code: 'ERR_FIELD_FORMAT', formatType, message };
  };

export const indexNameField = formatField('INDEX_NAME', notStartingWith('.'), withoutChars('\\/*?"<>|,#: '));
export const indexPatternField = formatField('INDEX_PATTERN', indexPattern());
export const indexTemplateNameField = formatField('INDEX_TEMPLATE_NAME', indexTemplateName());
