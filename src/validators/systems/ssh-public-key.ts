import { textRule, type RuleOptions, type Validator } from '../define';
import { partsOf, readBlob } from './ssh-key-blob';

const MAX_LENGTH = 16_384;

/** The position of the first part that is wrong, or -1. */
function findWrongPart(type: string, base64: string): number {
  const [name, ...parts] = readBlob(base64);
  const tests = partsOf(type)!;
  return name === type && parts.length === tests.length ? tests.findIndex((test, at) => !test(parts[at]!)) : 0;
}

function check(text: string): string | undefined {
  if (/BEGIN [A-Z\d ]{0,20}PRIVATE KEY|^PuTTY-User-Key/.test(text))
    return 'This is a private key. Paste the .pub file instead.';
  // A .pub file ends in a line break.
  const [line = '', ...rest] = text.length > MAX_LENGTH ? [] : text.split(/[\r\n]/);
  if (!line || rest.join('').trim()) return 'Paste one key, on one line.';
  const [type = '', key = '', next = ''] = line.replace(/^[ \t]+/, '').split(/[ \t]+/, 3);
  if (type.includes('-cert-')) return 'This is a certificate. Paste the key that it was made for.';
  if (!partsOf(type)) return 'Start with the type, such as ssh-ed25519.';
  const wrong = findWrongPart(type, key);
  if (wrong < 0) return;
  if (type === 'ssh-rsa' && wrong === 1) return 'Use an RSA key of 1024 to 16384 bits.';
  return findWrongPart(type, key + next) < 0
    ? 'Remove the space within the key.'
    : 'The key is damaged. Copy it again.';
}

/** Refuses text that OpenSSH does not read as a public key: a type, its key in Base64, and perhaps a comment. */
export const sshPublicKey = (options?: RuleOptions): Validator =>
  // The comment is free text, which a format's rule would search for strays.
  textRule('ERR_SSH_KEY', options, (text) => {
    const message = check(text);
    return message !== undefined && { message };
  });
