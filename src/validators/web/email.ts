import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';
import { isHostname } from '../network/is-hostname';

const isLocalPart = (local: string) =>
  local.length <= 64 && local.split('.').every((atom) => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom));

/** Refuses text that is no mailbox by RFC 5321, section 4.1.2. Quoted local parts and address literals are refused too. */
export const email = (options?: RuleOptions): Validator =>
  formatRule('ERR_EMAIL', options, (text) => {
    const [local = '', domain = '', extra] = text.split('@', 3);
    const isGood = text.length <= 254 && extra === undefined && isLocalPart(local) && isHostname(domain);
    return !isGood && 'Enter one address, such as name@example.com.';
  });
