import { numberOf } from './numbers/number-rule';

/** Applies a change to text, or to each text in a list, and leaves anything else as it is. */
export function mapText<Value>(value: Value, change: (text: string) => string): Value {
  const map = (item: unknown) => (typeof item === 'string' ? change(item) : item);
  return (Array.isArray(value) ? value.map(map) : map(value)) as Value;
}

/** Removes spaces at the start. Those at the end stay, or nobody could type a second word: the `trim` serializer takes them. */
export const trimStart = <Value>(value: Value): Value => mapText(value, (text) => text.trimStart());

/** Turns text to lower case. */
export const toLowerCase = <Value>(value: Value): Value => mapText(value, (text) => text.toLowerCase());

/** Turns text to upper case. */
export const toUpperCase = <Value>(value: Value): Value => mapText(value, (text) => text.toUpperCase());

/** Turns numeric text into a number. Other text, and a number too long to be exact, stays text for a rule to judge. */
export function toNumber<Value>(value: Value): Value | number {
  const number = numberOf(value);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : value;
}
