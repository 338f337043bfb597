import type { Loose } from '../../core/internal';
import type { FieldValidator } from './field-validators';

export interface I18n {
  translate(id: string, options: { defaultMessage: string; values?: Loose }): string;
}

interface Fault {
  /** The end of Kibana's id for the message, so that an application's translations go on working. */
  id: string;
  defaultMessage: string;
  /** The offending characters, if the message lists them. */
  chars?: string[];
}

type Test = (text: string) => Fault | false;

const containing =
  (char: string, id: string): Test =>
  (text) =>
    text.includes(char) && { id, defaultMessage: char === ' ' ? 'Remove the spaces.' : `Remove the "${char}".` };

const containingAnyOf =
  (forbidden: string, id: string): Test =>
  (text) => {
    const chars = [...forbidden].filter((char) => text.includes(char));
    return chars.length > 0 && { id, defaultMessage: 'Remove these characters: {characterList}', chars };
  };

const startingWith =
  (char: string, id: string): Test =>
  (text) =>
    text.startsWith(char) && { id, defaultMessage: `Do not start with "${char}".` };

/** Makes a factory whose validator reports the first fault that `tests` find. */
const formatField =
  (formatType: string, ...tests: Test[]) =>
  (i18n?: I18n): FieldValidator =>
  ({ value }) => {
    const fault = typeof value === 'string' && tests.map((test) => test(value)).find(Boolean);
    if (!fault) return;
    const { id, defaultMessage, chars } = fault;
    const values = chars && { characterList: chars.join(' '), characterListLength: chars.length };
    const message = i18n
      ? i18n.translate(`esUi.forms.fieldValidation.${id}`, { defaultMessage, ...(values && { values }) })
      : defaultMessage.replace('{characterList}', () => values!.characterList);
    return { code: 'ERR_FIELD_FORMAT', formatType, message };
  };

export const indexNameField = formatField(
  'INDEX_NAME',
  startingWith('.', 'indexNameStartsWithDotError'),
  containing(' ', 'indexNameSpacesError'),
  containingAnyOf('\\/?,"<>|*', 'indexNameInvalidCharactersError'),
);

export const indexPatternField = formatField(
  'INDEX_PATTERN',
  containing(' ', 'indexPatternSpacesError'),
  containingAnyOf('\\/?"<>|', 'indexPatternInvalidCharactersError'),
);

export const indexTemplateNameField = formatField(
  'INDEX_TEMPLATE_NAME',
  containing(' ', 'indexTemplateName.spaceError'),
  containing(',', 'indexTemplateName.commaError'),
  containing('#', 'indexTemplateName.hashError'),
  containing('*', 'indexTemplateName.asteriskError'),
  startingWith('_', 'indexTemplateName.startsWithUnderscoreError'),
  (text) =>
    text !== text.toLowerCase() && { id: 'indexTemplateName.lowercaseError', defaultMessage: 'Use lower case only.' },
);
