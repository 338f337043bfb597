let segmenter: Intl.Segmenter | undefined;

/** Counts characters as people do (an emoji or an accented letter is one), and stops at `most`. */
export function countCharacters(text: string, most: number): number {
  segmenter ??= new Intl.Segmenter();
  let count = 0;
  // V8 copies the whole input for each segment, so long text goes in by pieces.
  for (let start = 0, size = 256; start < text.length && count < most;) {
    const isLast = start + size >= text.length;
    let end = 0;
    let seen = -1;
    for (const { index } of segmenter.segment(text.slice(start, start + size))) {
      // A character is whole only if the next one starts clear of the cut, which may split a surrogate pair.
      if (!isLast && (index > size - 2 || seen > 255)) break;
      end = index;
      seen++;
    }
    if (isLast && size === 256) return count + seen + 1;
    if (isLast && !seen) return count + 1;
    count += seen;
    start += end;
    size = seen ? 256 : size * 2;
  }
  return count;
}

export const utf8Length = (text: string): number => new TextEncoder().encode(text).length;

export const charsIn = (text: string, chars: string | readonly string[]): string[] =>
  [...new Set(chars)].filter((char) => text.includes(char));

export const removeChars = (charsFound: string[]) =>
  charsFound.length > 0 && {
    charsFound,
    message: `Remove ${charsFound.map((char) => (char === ' ' ? 'the spaces' : `the ${char}`)).join(' and ')}.`,
  };
