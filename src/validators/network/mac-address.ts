import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';

/** Refuses text that is no IEEE 802 EUI-48 address: six pairs of hexadecimal digits, joined by colons or by hyphens. */
export const macAddress = (options?: RuleOptions): Validator =>
  formatRule(
    'ERR_MAC_ADDRESS',
    options,
    (text) =>
      !/^[\da-f]{2}([:-])[\da-f]{2}(\1[\da-f]{2}){4}$/i.test(text) &&
      'Enter six pairs of digits, such as 00:00:5e:00:53:01.',
  );
