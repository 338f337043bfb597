import { isBlankText, isPlainObject } from '../data/plain-data';
import type { ValidationError } from '../types/rule';
import { wrongType, unlessBlank, type TypeCheck } from './type-check';

export type End = 'start' | 'end';

export const ENDS: readonly End[] = ['start', 'end'];

export const END_MESSAGES = {
  ERR_RANGE_INCOMPLETE: 'Enter both ends of the range.',
  ERR_RANGE_ORDER: 'The range must not end before it starts.',
};

export const isBlankEnd = (value: unknown): boolean => value == null || isBlankText(value);

const refusal = (code: keyof typeof END_MESSAGES, end: End): ValidationError => ({
  code,
  end,
  message: END_MESSAGES[code],
});

interface EndTests {
  check(value: unknown, end: End): ValidationError | undefined;
  /** Where a good end lies, for their order. */
  positionOf(value: unknown, end: End): number;
}

/** What every range asks: two ends, each good by itself, in order. An error says which `end` to mend. */
export function checkEnds(
  ends: Partial<Record<End, unknown>>,
  { check, positionOf }: EndTests,
): ValidationError | undefined {
  for (const end of ENDS) {
    const error = !isBlankEnd(ends[end]) && check(ends[end], end);
    if (error) return { ...error, end };
  }
  const blank = ENDS.find((end) => isBlankEnd(ends[end]));
  if (blank) return refusal('ERR_RANGE_INCOMPLETE', blank);
  return positionOf(ends.start, 'start') > positionOf(ends.end, 'end') ? refusal('ERR_RANGE_ORDER', 'end') : undefined;
}

/** The check of a range that is kept as `{ start, end }`. */
export const spanCheck = (tests: EndTests): TypeCheck =>
  unlessBlank((value) => (isPlainObject(value) ? checkEnds(value, tests) : wrongType('a start and an end')));
