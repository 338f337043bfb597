import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { isHostname } from './is-hostname';

export interface HostnameOptions extends RuleOptions {
  /** `true` allows a dot at the end, and `'required'` demands one, as a DNS zone does. */
  trailingDot?: boolean | 'required';
}

/** Refuses text that is no host name by RFC 1123, section 2.1. Its last label is not all digits, so an IP address is none. */
export const hostname = (options?: HostnameOptions): Validator =>
  formatRule('ERR_HOSTNAME', options, (text) => {
    const hasDot = text.endsWith('.');
    const name = hasDot ? text.slice(0, -1) : text;
    if (!isHostname(name) || /(^|\.)\d+$/.test(name))
      return 'Enter a name such as db-1.example.com, in letters, digits, hyphens and dots.';
    if (hasDot) return !options?.trailingDot && 'Remove the dot at the end.';
    return options?.trailingDot === 'required' && 'Add a dot at the end.';
  });
