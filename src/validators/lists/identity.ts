const sorted = (_: string, value: unknown) =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** A key that equal values share, so that a Set finds duplicates in one pass. Files and the like are their own key. */
export function identityOf(value: unknown): unknown {
  try {
    return typeof value === 'string' || Array.isArray(value) || value?.constructor === Object
      ? JSON.stringify(value, sorted)
      : value;
  } catch {
    return value;
  }
}
