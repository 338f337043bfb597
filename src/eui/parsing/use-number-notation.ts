import { useEuiI18n } from '@elastic/eui';
import type { ValidationError } from '../../core/internal';
import type { Parsed } from '../use-typed-text';
import { formatNumber, parseNumber } from './number';

/** Reads numbers as a locale writes them, and words what is wrong with one. */
export function useNumberNotation(locale: string) {
  const values = { example: formatNumber(1234.5, locale) };
  const messages = {
    syntax: useEuiI18n('hookfields.number.syntax', 'Enter a number, such as {example}.', values),
    separator: useEuiI18n(
      'hookfields.number.separator',
      'A separator is out of place. Write it like {example}.',
      values,
    ),
    precision: useEuiI18n('hookfields.number.precision', 'This number has too many digits to keep exactly. Use fewer.'),
  };
  return {
    parse(text: string): Parsed<number> {
      const value = parseNumber(text, locale);
      return typeof value === 'number'
        ? { value }
        : { error: { code: 'ERR_NOT_A_NUMBER', reason: value, message: messages[value] } };
    },
    /** An error of a type's check, with its numbers in this notation. */
    inOwnWords(error: ValidationError | undefined): ValidationError | undefined {
      if (error?.code === 'ERR_NOT_A_NUMBER') return { ...error, message: messages.syntax };
      return error && { ...error, message: error.message.replace(/\d\.\d/g, (digits) => formatNumber(digits, locale)) };
    },
  };
}
