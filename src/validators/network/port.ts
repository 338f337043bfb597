import { alsoNumbers, type RuleOptions, type Validator } from '../define';
import { formatRule } from '../format-rule';

export const isPort = (text: string): boolean => /^[1-9]\d{0,4}$/.test(text) && Number(text) < 65_536;

/** Refuses what is no port number from 1 to 65535 (RFC 6335), as a number or as text. */
export const port = (options?: RuleOptions): Validator =>
  alsoNumbers(formatRule('ERR_PORT', options, (text) => !isPort(text) && 'Enter a whole number from 1 to 65535.'));
