import { useMemo } from 'react';
import { unlessSerialized } from '../core/field-types/type-check';
import { internalOf, type Draft, type Field, type FieldHook } from '../core/internal';
import { useCommit } from '../react/use-commit';

/** The store's field behind a snapshot. A `field` that someone put together by hand has none. */
export const controlOf = (field: FieldHook): Field | undefined => internalOf<Field>(field);

export const draftOf = <Input>(field: FieldHook): Draft<Input> | undefined =>
  controlOf(field)?.draft as Draft<Input> | undefined;

/** Whether the field was declared with `form={form}`. */
export const isOnTypedForm = (field: FieldHook): boolean => 'form' in (controlOf(field)?.props ?? {});

export function inBatch(field: FieldHook, change: (control: Field | undefined) => void): void {
  const control = controlOf(field);
  if (control) control.store.batch(() => change(control));
  else change(undefined);
}

/** Keeps what a person has entered, and leaves the value alone. */
export const setDraft = (field: FieldHook, draft: Draft | undefined): void =>
  inBatch(field, (control) => control?.change(control.value, draft));

/** Sets the value, together with what the person entered for it. */
export const enter = (field: FieldHook, value: unknown, draft: Draft | undefined): void =>
  inBatch(field, () => {
    field.setValue(value);
    setDraft(field, draft);
  });

/**
 * Gives the field the widget's own test of a value. Stored data that fails it shows its error at once, and a value is
 * judged again when a new test, as for a new limit, sees it differently.
 */
export function useCheck(field: FieldHook, given: Field['check']): void {
  const control = controlOf(field);
  const check = useMemo(
    () =>
      given && control && { ...given, test: (value: unknown) => unlessSerialized(given.test(value), control.config) },
    [given, control],
  );
  const isStoredWrong = !!control && !control.isDirty && !!check?.test(control.value);
  useCommit(() => {
    if (!control) return;
    const isSeenAnew = control.check?.test(control.value)?.message !== check?.test(control.value)?.message;
    control.check = check;
    if (control.isArmed ? !isSeenAnew : !isStoredWrong) return;
    // A field that has not joined the form yet validates when it does.
    control.isArmed = true;
    control.store.batch(() => control.store.queue(control, {}));
  }, [control, check, isStoredWrong, isStoredWrong && control.isArmed]);
}
