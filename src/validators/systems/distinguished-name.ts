import type { RuleOptions, Validator } from '../define';
import { formatRule } from '../format-rule';

const isType = (type: string) =>
  /^[a-z][a-z\d-]*$/i.test(type) || (type.includes('.') && type.split('.').every((arc) => /^(0|[1-9]\d*)$/.test(arc)));

const isValue = (value: string) =>
  value[0] === '#' ? value.length % 2 && /^#[\da-f]+$/i.test(value) : !/[\\";<>\0]|^\s|\s$/.test(value);

/** Refuses text that is no LDAP distinguished name by RFC 4514, section 3. */
export const distinguishedName = (options?: RuleOptions): Validator =>
  formatRule('ERR_DISTINGUISHED_NAME', options, (text) => {
    // With each escape turned into a plain character, the separators that are left are real ones.
    for (const pair of text.replace(/\\([ "#+,;<=>\\]|[\da-f]{2})/gi, '_').split(/[,+]/)) {
      const equals = pair.indexOf('=');
      if (pair[0] === ' ') return 'Remove the space before each attribute.';
      if (equals < 0 || !isType(pair.slice(0, equals)))
        return 'Enter attribute=value pairs, such as cn=admin,dc=example,dc=org.';
      if (!isValue(pair.slice(equals + 1)))
        return 'In a value, put a backslash before \\ " ; < >, a leading # and an outer space.';
    }
  });
