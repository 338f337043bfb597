import { getOwn, type ValidationError } from '../../core/internal';
import type { Schema } from '../reading/schema';
import { faultsOf, toJson } from './accepts';
import { explain } from './explain';
import { TOO_COMPLEX } from './messages';
import type { Problem, Subject } from './problem';

/** What is wrong with some data, with one problem for each place. */
export function problemsOf(schema: Schema, data: unknown, shownAt: Subject['shownAt'] = () => undefined): Problem[] {
  try {
    const json = toJson(data);
    if (!faultsOf(schema, json).length) return [];
    const byPlace = new Map<string, Problem>();
    for (const problem of explain(schema, { json, keys: [], around: [], shownAt })) {
      const place = JSON.stringify(problem.keys);
      if (!byPlace.has(place)) byPlace.set(place, problem);
    }
    return [...byPlace.values()];
  } catch (cause) {
    if (cause instanceof RangeError) return [{ keys: [], error: TOO_COMPLEX }];
    throw cause;
  }
}

/** A field that holds a whole list names the item that an error is about. `keys` lead there from its value. */
export function aboutItem({ keys, error }: Problem, value: unknown): ValidationError {
  const item = keys.length && Array.isArray(value) ? getOwn(value, String(keys[0])) : undefined;
  return item === undefined ? error : { ...error, item };
}
