import { formMethods } from './form-hook';
import { INTERNAL } from './link';
import type { Store } from './store';
import type { FormHook } from './types/form';

const READERS = {
  isValid: (store: Store) => store.isValid,
  isSubmitted: (store: Store) => store.isSubmitted,
  isSubmitting: (store: Store) => store.isSubmitting,
  submitError: (store: Store) => store.submitError,
  errors: (store: Store) => store.formErrors.list(),
};

export type StatusKey = keyof typeof READERS;

/** Keeps the `form` object, and replaces it when a part of the status that somebody has read changes. */
export class Status {
  form: FormHook;
  private readonly seen = new Map<StatusKey, unknown>();
  private readonly members: PropertyDescriptorMap;

  constructor(private readonly store: Store) {
    const read = <K extends StatusKey>(key: K) => {
      const value = READERS[key](store);
      if (!this.seen.has(key)) this.seen.set(key, value);
      return value as ReturnType<(typeof READERS)[K]>;
    };
    const getErrors = () => read('errors').map(({ message }) => message);
    this.members = Object.getOwnPropertyDescriptors({ ...formMethods(store), getErrors, [INTERNAL]: store });
    for (const key of Object.keys(READERS) as StatusKey[]) {
      this.members[key] = { enumerable: true, configurable: true, get: () => read(key) };
    }
    this.members.id = { enumerable: true, configurable: true, get: () => store.config.id ?? 'default' };
    this.form = this.formWith({});
  }

  formWith(overrides: Partial<FormHook>): FormHook {
    return Object.assign(Object.defineProperties({}, this.members), overrides) as FormHook;
  }

  /** The `form` for the status as it is now. */
  readonly current = (): FormHook => {
    let isChanged = false;
    this.seen.forEach((before, key) => {
      const now = READERS[key](this.store);
      isChanged ||= !Object.is(before, now);
      this.seen.set(key, now);
    });
    return isChanged ? (this.form = this.formWith({})) : this.form;
  };
}
