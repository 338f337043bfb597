import { useEuiI18n } from '@elastic/eui';
import type { Parsed } from '../use-typed-text';
import { formatNumber, parseNumber } from './number';

/** Reads numbers, and words what is wrong with text that is none. */
export function useNumberParser(locale: string): (text: string) => Parsed<number> {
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
  return (text) => {
    const value = parseNumber(text, locale);
    return typeof value === 'number'
      ? { value }
      : { error: { code: 'ERR_NOT_A_NUMBER', reason: value, message: messages[value] } };
  };
}
