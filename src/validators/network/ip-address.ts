import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { parseIp } from './parse-ip';

export interface IpAddressOptions extends RuleOptions {
  /** Allows only this version. */
  version?: 4 | 6;
}

/** Refuses text that is no IPv4 address in dotted decimal (RFC 3986) and no IPv6 address (RFC 4291, with no zone). */
export const ipAddress = (options?: IpAddressOptions): Validator =>
  formatRule('ERR_IP_ADDRESS', options, (text) => {
    const version = options?.version;
    const example = version === 6 ? '2001:db8::1' : '192.0.2.1';
    return (
      !parseIp(text, version) && {
        version,
        message: `Enter an IP${version ? `v${version}` : ''} address such as ${example}.`,
      }
    );
  });
