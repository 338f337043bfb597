import ipaddr from 'ipaddr.js';

/** The bytes of an address. The library also takes octal, hexadecimal and short IPv4 forms, which are refused here. */
export function parseIp(text: string, version?: 4 | 6): number[] | undefined {
  if (text.length > 45 || !/^[\da-f:.]+$/i.test(text)) return;
  const isV6 = text.includes(':');
  if (version && isV6 !== (version === 6)) return;
  const dotted = text.slice(text.lastIndexOf(':') + 1);
  if ((!isV6 || text.includes('.')) && !ipaddr.IPv4.isValidFourPartDecimal(dotted)) return;
  if (isV6 && /[\da-f]{5}|:::|^:[^:]|[^:]:$/i.test(text)) return;
  // The library reads `::1.2.3.4` as `::ffff:1.2.3.4`, so the dotted end is read apart.
  const end = isV6 && text.includes('.') ? ipaddr.parse(dotted).toByteArray() : [];
  const start = end.length ? `${text.slice(0, -dotted.length)}0:0` : text;
  if (!ipaddr.isValid(start)) return;
  return [
    ...ipaddr
      .parse(start)
      .toByteArray()
      .slice(0, 16 - end.length),
    ...end,
  ];
}

export const formatIp = (bytes: number[]): string => ipaddr.fromByteArray(bytes).toString();
