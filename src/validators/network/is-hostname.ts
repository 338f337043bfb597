/** Labels of 1 to 63 letters, digits and inner hyphens, in at most 253 characters (RFC 1123, section 2.1). */
export const isHostname = (name: string): boolean =>
  name.length <= 253 && name.split('.').every((label) => /^(?!-)[a-z\d-]{1,63}$/i.test(label) && !label.endsWith('-'));
