import { isBlocking, translate } from '../rules/error';
import { groupOf } from '../rules/placed-errors';
import type { FormError } from '../types/form';
import type { Store } from './store';

const isSame = (a: FormError, b: FormError) => a.path === b.path && a.message === b.message && a.label === b.label;

/** Every blocking error, in document order. It returns `last` if they are the same. */
export function listErrors(store: Store, last: FormError[]): FormError[] {
  const { validation, tree } = store;
  const errors = [
    ...validation.ownErrors.map((error) => ({
      path: '',
      label: undefined,
      ...error.place,
      message: translate(error, tree.options).message,
    })),
    ...store.invalidControls().flatMap((control) => {
      const { path } = control.node;
      const { label } = control.config;
      return validation.validities
        .of(control)
        .errors.filter(isBlocking)
        .map((error) => {
          const group = groupOf(error);
          return { path: group?.path ?? path, label: group ? undefined : label, message: error.message };
        });
    }),
  ];
  return errors.length === last.length && errors.every((error, i) => isSame(error, last[i]!)) ? last : errors;
}
