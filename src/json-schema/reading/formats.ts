import { format } from '@cfworker/json-schema';
import { faultIn } from './patterns';

/** The formats that are checked: what to enter, in words, and an example. Any other format only describes. */
export const FORMATS = new Map<string, { code: string; expected: string; example?: string }>([
  ['date', { code: 'ERR_FORMAT', expected: 'a date', example: '2026-03-01' }],
  ['time', { code: 'ERR_FORMAT', expected: 'a time with its offset', example: '14:30:00Z' }],
  ['date-time', { code: 'ERR_FORMAT', expected: 'a date and time', example: '2026-03-01T14:30:00Z' }],
  ['duration', { code: 'ERR_FORMAT', expected: 'a duration', example: 'P1DT12H' }],
  ['email', { code: 'ERR_EMAIL', expected: 'an email address', example: 'name@example.com' }],
  ['hostname', { code: 'ERR_HOSTNAME', expected: 'a host name', example: 'www.example.com' }],
  ['ipv4', { code: 'ERR_IP_ADDRESS', expected: 'an IPv4 address', example: '192.0.2.1' }],
  ['ipv6', { code: 'ERR_IP_ADDRESS', expected: 'an IPv6 address', example: '2001:db8::1' }],
  ['uri', { code: 'ERR_URL', expected: 'a full address', example: 'https://example.com' }],
  ['url', { code: 'ERR_URL', expected: 'a full address', example: 'https://example.com' }],
  ['uri-reference', { code: 'ERR_URL', expected: 'an address or a path', example: 'docs/index.html' }],
  ['uri-template', { code: 'ERR_URL', expected: 'an address template', example: '/users/{id}' }],
  ['uuid', { code: 'ERR_FORMAT', expected: 'a UUID', example: '3f2b8c1e-5d4a-4e7b-9c60-1a2b3c4d5e6f' }],
  ['regex', { code: 'ERR_FORMAT', expected: 'a regular expression' }],
  ['json-pointer', { code: 'ERR_FORMAT', expected: 'a JSON pointer', example: '/users/0' }],
  ['relative-json-pointer', { code: 'ERR_FORMAT', expected: 'a relative JSON pointer', example: '1/name' }],
]);

function isRegex(text: string): boolean {
  return ['', 'u'].some((flags) => !faultIn(text, flags));
}

/**
 * Where the validator's own test refuses what schemas mean to allow. Its `url` refuses `localhost`, and can take
 * exponential time; its `regex` refuses `\_`.
 */
const OWN_TESTS = new Map<string, (text: string) => boolean>([
  ['url', (text) => /^[a-z][a-z\d+.-]*:\/\/[^\s/]\S*$/i.test(text)],
  ['regex', isRegex],
]);

/** The name under which the validator checks a format, if it does. */
export function checkedFormat(name = ''): string | undefined {
  const test = OWN_TESTS.get(name);
  if (!test) return FORMATS.has(name) ? name : undefined;
  // Its table is shared with whoever else uses it, so no entry of its own is replaced.
  format[`hookfields:${name}`] = test;
  return `hookfields:${name}`;
}
