import { INTERNAL } from '../data/link';
import { Signal } from '../signals/signal';
import { Derived } from '../signals/state';
import type { FormError, FormHook } from '../types/form';
import { listErrors } from './error-list';
import { formMethods } from './form-methods';
import type { Store } from './store';

const READERS = {
  isValid: ({ validation }: Store) => validation.isValid,
  isSubmitted: ({ submitter }: Store) => submitter.isSubmitted.get(),
  isSubmitting: ({ submitter }: Store) => submitter.isSubmitting.get(),
  submitError: ({ submitter }: Store) => submitter.error.get(),
  errors: ({ status }: Store) => status.errors.get(),
};

export type StatusKey = keyof typeof READERS;

/** Keeps the `form` object, and replaces it when a part of the status that somebody has read changes. */
export class Status {
  form: FormHook;
  readonly errors = new Derived<FormError[]>((last) => listErrors(this.store, last), []);
  /** The parts that have been read, as `form` last had them; and a signal for when there is one more. */
  private readonly seen = new Map<StatusKey, unknown>();
  private readonly moreSeen = new Signal();
  private readonly members: PropertyDescriptorMap;

  constructor(private readonly store: Store) {
    const getErrors = () => this.read('errors').map(({ message }) => message);
    this.members = Object.getOwnPropertyDescriptors({ ...formMethods(store), getErrors, [INTERNAL]: store });
    for (const key of Object.keys(READERS) as StatusKey[]) {
      this.members[key] = { enumerable: true, configurable: true, get: () => this.read(key) };
    }
    this.members.id = { enumerable: true, configurable: true, get: () => store.tree.config.id ?? 'default' };
    this.form = this.formWith({});
  }

  formWith(overrides: Partial<FormHook>): FormHook {
    return Object.assign(Object.defineProperties({}, this.members), overrides) as FormHook;
  }

  /** The `form` for the status as it is now. */
  readonly current = (): FormHook => {
    let isChanged = false;
    this.moreSeen.track();
    this.seen.forEach((before, key) => {
      const now = READERS[key](this.store);
      isChanged ||= !Object.is(before, now);
      this.seen.set(key, now);
    });
    return isChanged ? (this.form = this.formWith({})) : this.form;
  };

  private read<Key extends StatusKey>(key: Key): ReturnType<(typeof READERS)[Key]> {
    const value = READERS[key](this.store);
    if (!this.seen.has(key)) {
      this.seen.set(key, value);
      this.moreSeen.notify();
    }
    return value as ReturnType<(typeof READERS)[Key]>;
  }
}
