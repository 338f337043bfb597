const LOCKS = ['disabled', 'isDisabled', 'readOnly'];

const ignore = () => {};

/**
 * Lays the caller's `euiFieldProps` over a widget's own. Where both have a handler, both run. If either disables the
 * control or makes it read-only, it reports no change: not all of EUI's controls see to that themselves.
 */
export function mergeProps<Own extends object>(own: Own, given: object = {}): Own {
  const merged = { ...own } as Record<string, unknown>;
  for (const [key, theirs] of Object.entries(given)) {
    const ours = merged[key];
    if (/^on[A-Z]/.test(key) && typeof ours === 'function' && typeof theirs === 'function') {
      merged[key] = (...args: unknown[]) => {
        const result: unknown = ours(...args);
        theirs(...args);
        return result;
      };
    } else if (key === 'aria-describedby') merged[key] = [ours, theirs].filter(Boolean).join(' ') || undefined;
    else if (LOCKS.includes(key)) merged[key] = ours || theirs;
    else if (theirs !== undefined) merged[key] = theirs;
  }
  if (merged.onChange && LOCKS.some((key) => merged[key])) merged.onChange = ignore;
  return merged as Own;
}
