import { isEqual } from '../data/equality';
import type { Entered } from '../tree/field';
import type { Operation } from './operation';

/** Whether what was entered holds something that the value does not. Otherwise it is only a spelling, such as "1.0" for 1. */
export const isUnfinished = (entered: Entered | undefined): entered is Entered => !!(entered?.error ?? entered?.commit);

export const isSameEntered = (a: Entered | undefined, b: Entered | undefined): boolean =>
  isUnfinished(a) === isUnfinished(b) && (!isUnfinished(a) || isEqual(a.input, b!.input));

/** Whether an operation that is about to be carried out may change what a person has entered. New data from outside does not. */
export function isEdit(operation: Operation): boolean {
  if (operation.type === 'baseline') return !!operation.isReset;
  if (operation.type !== 'set') return true;
  const { field, value, entered } = operation;
  return !Object.is(value, field.value) || !isSameEntered(entered, field.entered);
}
