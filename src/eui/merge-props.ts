import { INTERNAL, internalOf } from '../core/internal';

/** The widgets keep track of typed text through these, so theirs always run. */
const BOOKKEEPING = /^on(SearchChange|Focus|Blur)$/;

/** Marks `euiFieldProps` whose handlers replace the widget's own. */
export const replacingHandlers = <Props extends object>(props: Props): Props => ({ ...props, [INTERNAL]: true });

/** Lays the caller's `euiFieldProps` over a widget's own. Where both have a handler, both run. */
export function mergeProps<Own extends object>(own: Own, given: object | undefined): Own {
  if (!given) return own;
  const merged = { ...own } as Record<string, unknown>;
  for (const [key, theirs] of Object.entries(given)) {
    const ours = merged[key];
    const replaces = internalOf(given) && !BOOKKEEPING.test(key);
    if (!replaces && /^on[A-Z]/.test(key) && typeof ours === 'function' && typeof theirs === 'function') {
      merged[key] = (...args: unknown[]) => {
        const result: unknown = ours(...args);
        theirs(...args);
        return result;
      };
    } else if (key === 'aria-describedby') merged[key] = [ours, theirs].filter(Boolean).join(' ') || undefined;
    else if (theirs !== undefined || (replaces && key === 'onCreateOption')) merged[key] = theirs;
  }
  return merged as Own;
}
