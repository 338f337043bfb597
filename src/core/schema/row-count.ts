import type { ValidationError } from '../types/rule';

/** Refuses too few or too many rows. With no limits there is no test, so that the list needs no validation. */
export function rowCountTest(
  { min = 0, max = Infinity }: { min?: number; max?: number },
  tooFew = `Add rows: there must be at least ${min}.`,
  tooMany = `Remove rows: there may be at most ${max}.`,
): ((rows: unknown) => ValidationError | undefined) | undefined {
  if (!min && max === Infinity) return;
  return (rows) => {
    const { length } = rows as unknown[];
    if (length < min) return { code: 'ERR_MIN_ITEMS', length: min, message: tooFew };
    if (length > max) return { code: 'ERR_MAX_ITEMS', length: max, message: tooMany };
  };
}
