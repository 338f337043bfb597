/**
 * Takes out what pasting and input methods add to a number, a date or a colour: full-width forms, unusual spaces and
 * invisible marks. NFKC would do more than that, and read "5²" as 52.
 */
export const toPlainText = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0xfee0))
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/\s+/g, ' ')
    .trim();
