import type { Validator } from '../define';
import { formatRule } from '../format-rule';
import type { IpAddressOptions } from './ip-address';
import { formatIp, parseIp } from './parse-ip';

export interface CidrOptions extends IpAddressOptions {
  /** `'network'` wants every host bit zero. `'host'` refuses a network's own address and its IPv4 broadcast address. */
  kind?: 'host' | 'network';
}

/** Refuses text that is no address with a prefix length (RFC 4632 and RFC 4291). */
export const cidr = (options?: CidrOptions): Validator =>
  formatRule('ERR_CIDR', options, (text) => {
    const { kind, version } = options ?? {};
    const [address = '', length = '', extra] = text.split('/', 3);
    const bytes = parseIp(address, version);
    if (!bytes || extra !== undefined || !/^(0|[1-9]\d{0,2})$/.test(length)) {
      const host = kind === 'host' ? '1' : '';
      const example = version === 6 ? `2001:db8::${host}/64` : `192.0.2.${host || 0}/24`;
      return `Enter an address and a prefix length, such as ${example}.`;
    }
    const hostBits = bytes.length * 8 - Number(length);
    if (hostBits < 0) return `Use a prefix length of at most ${bytes.length * 8}.`;
    const hostMask = (index: number) => 0xff >> Math.min(8, Math.max(0, Number(length) - index * 8));
    const isNetwork = bytes.every((byte, index) => !(byte & hostMask(index)));
    if (kind === 'network' && !isNetwork) {
      const network = `${formatIp(bytes.map((byte, index) => byte & ~hostMask(index)))}/${length}`;
      return { network, message: `This is a host. Its network is ${network}.` };
    }
    const isBroadcast =
      bytes.length === 4 && bytes.every((byte, index) => (byte & hostMask(index)) === hostMask(index));
    // With one host bit or none, every address is a host's (RFC 3021, RFC 6164).
    return (
      kind === 'host' &&
      hostBits > 1 &&
      (isNetwork || isBroadcast) &&
      `This is the ${isNetwork ? 'network' : 'broadcast'} address. Enter a host's.`
    );
  });
