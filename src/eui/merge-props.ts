import type { FieldHook } from '../core/types/field';
import { controlOf } from './draft';

/** Lays the caller's `euiFieldProps` over a widget's own. Where both have a handler, both run. */
export function mergeProps<Own extends object>(field: FieldHook, own: Own, given: object | undefined): Own {
  if (!given) return own;
  const merged = { ...own } as Record<string, unknown>;
  const replaces = controlOf(field)?.store.dialect.handlersReplace;
  for (const [key, theirs] of Object.entries(given)) {
    const ours = merged[key];
    if (!replaces && /^on[A-Z]/.test(key) && typeof ours === 'function' && typeof theirs === 'function') {
      merged[key] = (...args: unknown[]) => {
        const result: unknown = ours(...args);
        theirs(...args);
        return result;
      };
    } else if (key === 'aria-describedby') merged[key] = [ours, theirs].filter(Boolean).join(' ') || undefined;
    else if (theirs !== undefined || replaces) merged[key] = theirs;
  }
  return merged as Own;
}
