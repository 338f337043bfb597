/** NIST's curves by OpenSSH's names: the prime, the `b` of y² = x³ - 3x + b, and the bytes of a coordinate. */
const CURVES = {
  nistp256: [
    2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n,
    0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604bn,
    32,
  ],
  nistp384: [
    2n ** 384n - 2n ** 128n - 2n ** 96n + 2n ** 32n - 1n,
    0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aefn,
    48,
  ],
  nistp521: [
    2n ** 521n - 1n,
    0x51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00n,
    66,
  ],
} as const;

/** Judges one length-prefixed part of a key. Its bytes come as the characters of a string. */
type Part = (bytes: string) => boolean;

const integerOf = (bytes: string) => [...bytes].reduce((sum, byte) => sum * 256n + BigInt(byte.charCodeAt(0)), 0n);

const isInteger: Part = (bytes) =>
  !(bytes.charCodeAt(0) > 127) && bytes.length <= 2049 && integerOf(bytes) < 2n ** 16_384n;
const isModulus: Part = (bytes) => isInteger(bytes) && integerOf(bytes) >= 2n ** 1023n;
const isEd25519: Part = (bytes) => bytes.length === 32;
const isApplication: Part = (bytes) => !bytes.includes('\0');

function ecdsa(curve: keyof typeof CURVES): Part[] {
  const [prime, b, size] = CURVES[curve];
  const isPoint: Part = (bytes) => {
    if (bytes[0] !== '\x04' || bytes.length !== 1 + 2 * size) return false;
    const [x, y] = [integerOf(bytes.slice(1, -size)), integerOf(bytes.slice(-size))];
    return x < prime && y < prime && (x ** 3n - 3n * x + b - y ** 2n) % prime === 0n;
  };
  return [(bytes) => bytes === curve, isPoint];
}

/** What follows the type's name in a key of that type. */
export function partsOf(type: string): Part[] | undefined {
  switch (type) {
    case 'ssh-ed25519':
      return [isEd25519];
    case 'ssh-rsa':
      return [isInteger, isModulus];
    case 'ssh-dss':
      return [isInteger, isInteger, isInteger, isInteger];
    case 'ecdsa-sha2-nistp256':
    case 'ecdsa-sha2-nistp384':
    case 'ecdsa-sha2-nistp521':
      return ecdsa(type.slice(-8) as keyof typeof CURVES);
    case 'sk-ssh-ed25519@openssh.com':
      return [isEd25519, isApplication];
    case 'sk-ecdsa-sha2-nistp256@openssh.com':
      return [...ecdsa('nistp256'), isApplication];
  }
}

/** The length-prefixed parts that some Base64 holds (RFC 4251, section 5), or none if it is damaged. */
export function readBlob(base64: string): string[] {
  if (base64.length % 4 || !/^[a-z\d+/]+={0,2}$/i.test(base64) || btoa(atob(base64)) !== base64) return [];
  const parts: string[] = [];
  for (let rest = atob(base64); rest;) {
    const end = 4 + Number(integerOf(rest.slice(0, 4)));
    if (end > rest.length) return [];
    parts.push(rest.slice(4, end));
    rest = rest.slice(end);
  }
  return parts;
}
