import {
  internalOf,
  secretPlaces,
  unlessSerialized,
  type Check,
  type Entered,
  type Field,
  type FieldHandle,
  type FieldHook,
} from '../core/internal';
import { useCommit } from '../react/use-commit';

/** What is behind a snapshot. A `field` that someone put together by hand has nothing there. */
export const handleOf = (field: FieldHook): FieldHandle | undefined => internalOf<FieldHandle>(field);

export const controlOf = (field: FieldHook): Field | undefined => handleOf(field)?.field;

export const enteredOf = <Input>(field: FieldHook): Entered<Input> | undefined =>
  controlOf(field)?.entered as Entered<Input> | undefined;

/** What was entered in a widget that keeps text there. What was restored from a storage may hold anything. */
export function enteredTextOf(field: FieldHook): Entered<string> | undefined {
  const entered = enteredOf<string>(field);
  return typeof entered?.input === 'string' ? entered : undefined;
}

/** Whether the field was declared with `form={form}`. */
export const isOnTypedForm = (field: FieldHook): boolean => 'form' in (controlOf(field)?.props ?? {});

/** Keeps a field's value out of stored drafts, whether or not an input is drawn for it. */
export function markAsSecret(field: FieldHook): void {
  const control = controlOf(field);
  if (control) secretPlaces.add(control.node);
}

export function inBatch(field: FieldHook, change: (handle: FieldHandle | undefined) => void): void {
  const handle = handleOf(field);
  if (handle) handle.store.batch.run(() => change(handle));
  else change(undefined);
}

/** Keeps what a person has entered, and leaves the value alone. */
export function setEntered(field: FieldHook, entered: Entered | undefined): void {
  const handle = handleOf(field);
  if (handle && entered !== handle.field.entered) handle.set(handle.field.value, entered);
}

/** Sets the value, together with what the person entered for it. */
export const enter = (field: FieldHook, value: unknown, entered: Entered | undefined): void =>
  inBatch(field, () => {
    field.setValue(value);
    setEntered(field, entered);
  });

/**
 * Gives the field the widget's own test of a value. Stored data that fails it shows its error at once, and a value is
 * judged again when a new test, as for a new limit, sees it differently.
 */
export function useCheck(field: FieldHook, given: Check | undefined): void {
  const handle = handleOf(field);
  useCommit(() => {
    if (!handle) return;
    const { validity, field: control, store } = handle;
    const check = given && { ...given, test: (value: unknown) => unlessSerialized(given.test(value), control.config) };
    validity.setCheck(check);
    if (!validity.isArmed && !control.isDirty && check?.test(control.value)) validity.queue({});
    store.batch.defer();
  }, [handle, given, field]);
}
