import { isPlainObject } from '../data/plain-data';

/** How much `validateData` takes on. Data beyond the first two is refused unread. */
export interface DataLimits {
  /** Levels of objects and lists: 64 by default. */
  depth?: number;
  /** Values of any kind, and also the fields that they call for, blank ones too: 100,000 by default. */
  values?: number;
  /** Paths in the result's `errors`: 1,000 by default. Later ones are left out. */
  errors?: number;
}

export const tooManyValues = (limit: number): string => `The data has more than ${limit} values. Send less at once.`;

/** What is too much about some data, if anything is. It stops counting at the limit. */
export function findExcess(data: object, limits: Required<DataLimits>): string | undefined {
  let count = 0;
  let level = [data];
  for (let depth = 1; level.length; depth++) {
    if (depth > limits.depth) return `The data is more than ${limits.depth} levels deep. Flatten it.`;
    const next: object[] = [];
    for (const holder of level) {
      const items: unknown[] = Array.isArray(holder) ? holder : Object.values(holder);
      if ((count += items.length) > limits.values) return tooManyValues(limits.values);
      for (const item of items) if (Array.isArray(item) || isPlainObject(item)) next.push(item);
    }
    level = next;
  }
}
