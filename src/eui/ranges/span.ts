import { isBlankEnd, isPlainObject, type End } from '../../core/internal';

/** The value of a range of dates or of times. */
export interface Span {
  start: string;
  end: string;
}

export const endsOf = (value: unknown): Partial<Record<End, unknown>> => (isPlainObject(value) ? value : {});

/** A range with some new ends. Its other keys stay, and with neither end it is blank. */
export function withEnds(value: unknown, ends: Partial<Span>): object | '' {
  const next = { start: '', end: '', ...endsOf(value), ...ends };
  return isBlankEnd(next.start) && isBlankEnd(next.end) ? '' : next;
}
