import { formatRule, type RuleOptions, type Validator } from '../define';

/** How many length-prefixed parts a key of each type has, its type's name included. */
const PARTS: Record<string, number> = {
  'ssh-ed25519': 2,
  'ssh-rsa': 3,
  'ssh-dss': 5,
  'ecdsa-sha2-nistp256': 3,
  'ecdsa-sha2-nistp384': 3,
  'ecdsa-sha2-nistp521': 3,
  'sk-ssh-ed25519@openssh.com': 3,
  'sk-ecdsa-sha2-nistp256@openssh.com': 4,
};

function isWhole(type: string, base64: string): boolean {
  if (base64.length % 4 || !/^[a-z\d+/]+={0,2}$/i.test(base64)) return false;
  const parts: string[] = [];
  for (let rest = atob(base64); rest;) {
    const end = 4 + [0, 1, 2, 3].reduce((length, i) => length * 256 + rest.charCodeAt(i), 0);
    if (!(end <= rest.length)) return false;
    parts.push(rest.slice(4, end));
    rest = rest.slice(end);
  }
  return parts[0] === type && parts.length === PARTS[type];
}

/** Refuses text that is no OpenSSH public key: a type, its key in Base64 (RFC 4253, section 6.6), and perhaps a comment. */
export const sshPublicKey = (options?: RuleOptions): Validator =>
  formatRule('ERR_SSH_KEY', options, (text) => {
    if (text.includes('PRIVATE KEY')) return 'This is a private key. Paste the .pub file instead.';
    // A .pub file ends in a line break.
    const line = text.trim();
    if (line.length > 16_384 || /[\r\n]/.test(line)) return 'Paste one key, on one line.';
    const [type = '', key = ''] = line.split(/[ \t]+/, 2);
    if (!PARTS[type]) return 'Start with the type, such as ssh-ed25519.';
    return !isWhole(type, key) && 'The key is damaged. Copy it again.';
  });
