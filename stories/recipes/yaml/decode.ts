import { checkSize, FileError } from './errors';

/** By its byte-order mark, or by the zero byte beside its first ASCII character, as YAML 1.2, section 5.2, has it. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  const isWide = (first === 0 && second === 0) || (third === 0 && fourth === 0 && (second === 0 || second === 0xfe));
  if (isWide) throw new FileError('The file is in UTF-32. Save it as UTF-8.');
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The text of a file in UTF-8 or UTF-16. Another encoding is refused, since it could only be guessed at. */
export function decode(bytes: Uint8Array): string {
  checkSize(bytes.length);
  const encoding = encodingOf(bytes);
  try {
    // The text is saved as UTF-8, so only that encoding's byte order mark stays.
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    throw new FileError(
      `This character is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`,
      text,
      text.indexOf('\ufffd'),
    );
  }
}
