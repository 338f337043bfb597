import type { ValidationError } from '../core/internal';

/** A kind of character that pasted text brings along, and that is hard to see. */
export interface Stray {
  kind: 'invisible' | 'space' | 'dash' | 'quote' | 'lookalike';
  remove: (text: string) => string;
  advice: (plain: string) => string;
}

/** Longer text is not searched for the stray that spoils it, since each try runs its rule again. */
export const MAX_SEARCHED = 20_000;

/** The first group keeps joiners and selectors with the letter or symbol that they shape, as in Persian or an emoji. */
const UNSEEN =
  /((?![ -~\p{DI}])[\p{L}\p{M}\p{So}\p{Sk}][\p{Gr_Ext}\p{Join_C}]{1,9})|(?![\t\n\r])[\p{Cc}\p{Cf}\p{DI}]/gu;

export const withoutInvisible = (text: string): string => (/[^ -~]/.test(text) ? text.replace(UNSEEN, '$1') : text);

export const INVISIBLE: Stray = {
  kind: 'invisible',
  remove: withoutInvisible,
  advice: () => 'Remove the invisible character, or type the value again.',
};

const OUTER_SPACE: Stray = {
  kind: 'space',
  remove: (text) => text.trim(),
  advice: () => 'Remove the space at the start or end.',
};

export const SPECIAL_SPACE: Stray = {
  kind: 'space',
  remove: (text) => text.replace(/[\xa0\u2000-\u200a\u2028\u2029\u202f]/g, ' '),
  advice: () => 'Replace the non-breaking or special space with a plain one.',
};

export const DASH: Stray = {
  kind: 'dash',
  remove: (text) => text.replace(/[\u2010-\u2015\u2212]/g, '-'),
  advice: () => 'Replace the typographic dash with a plain hyphen (-).',
};

export const QUOTE: Stray = {
  kind: 'quote',
  remove: (text) => text.replace(/[\u201c-\u201e]/g, '"'),
  advice: () => 'Replace the curly quotes with straight ones (").',
};

export const INNER_SPACE: Stray = {
  kind: 'space',
  remove: (text) => text.replace(/\s/g, ''),
  advice: () => 'Remove the spaces.',
};

/** Its advice quotes the value, so it is not for a rule that may judge a password. */
export const LOOKALIKE: Stray = {
  kind: 'lookalike',
  remove: (text) => text.normalize('NFKC'),
  advice: (plain) => `Use plain characters: ${plain}`,
};

/** The strays of any text. Invisible ones come first, since a space may hide behind one. */
export const STRAYS: readonly Stray[] = [INVISIBLE, OUTER_SPACE, SPECIAL_SPACE, DASH];

/** The stray whose removal mends `text`. If it takes several, then the first of them. */
export function findStray(
  text: string,
  strays: readonly Stray[],
  isMended: (plain: string) => boolean,
): ValidationError | undefined {
  if (text.length > MAX_SEARCHED) return;
  const present = strays.filter(({ remove }) => remove(text) !== text);
  const withoutAll = strays.reduce((rest, { remove }) => remove(rest), text);
  const alone = present.find(({ remove }) => isMended(remove(text)));
  const stray = alone ?? (present[0] && isMended(withoutAll) ? present[0] : undefined);
  return stray && { stray: stray.kind, message: stray.advice(alone ? alone.remove(text) : withoutAll) };
}
