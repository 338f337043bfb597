import { isEqual } from '../data/equality';
import type { Draft } from '../tree/field';
import type { Operation } from './operation';

/** Whether an entry holds something that the value does not. Otherwise it is only a spelling, such as "1.0" for 1. */
export const isUnfinished = (entry: Draft | undefined): entry is Draft => !!(entry?.error ?? entry?.commit);

export const isSameEntry = (a: Draft | undefined, b: Draft | undefined): boolean =>
  isUnfinished(a) === isUnfinished(b) && (!isUnfinished(a) || isEqual(a.input, b!.input));

/** Whether an operation that is about to be carried out may change what a person has entered. New data from outside does not. */
export function isEdit(operation: Operation): boolean {
  if (operation.type === 'baseline') return !!operation.isReset;
  if (operation.type !== 'set') return true;
  const { field, value, draft } = operation;
  return !Object.is(value, field.value) || !isSameEntry(draft, field.draft);
}
