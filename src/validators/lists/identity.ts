import { withoutInvisible } from '../strays';

const sorted = (_: string, value: unknown) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** A key that equal values share, so that a Set finds duplicates in one pass. Files and the like are their own key. */
export function identityOf(value: unknown): unknown {
  // Two texts that look the same are the same to whoever has to tell them apart.
  if (typeof value === 'string') return JSON.stringify(withoutInvisible(value) || value);
  try {
    return Array.isArray(value) || value?.constructor === Object ? JSON.stringify(value, sorted) : value;
  } catch {
    return value;
  }
}
