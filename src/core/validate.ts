import type { Control } from './control';
import type { Field } from './field';
import type { RunOptions } from './run-rules';
import type { Store } from './store';

/**
 * Validates until the answer is about the form as it is now: if anything changes while a rule is on its way, it goes
 * round again. `select` is absent for the whole form, whose own rules then run too. It is synchronous if every rule is.
 */
export function validateAll<T>(
  store: Store,
  options: RunOptions,
  conclude: () => T,
  select?: () => Control[],
): T | Promise<T> {
  const { formErrors, resets } = store;
  const round = (options: RunOptions): T | Promise<T> => {
    let controls: Control[] = [];
    store.settle();
    store.batch(() => {
      controls = select?.() ?? store.controlsUnder();
      for (const control of controls) (control as Field).draft?.commit?.();
      for (const control of controls) {
        (control as Field).endDelay?.();
        if (control.isLive) control.validate(options);
      }
      if (select) return;
      formErrors.isArmed = store.wasValidated = true;
      formErrors.seen = -1;
    });
    const { changes } = store;
    const wait = (): T | Promise<T> => {
      if (store.resets !== resets) return conclude();
      if (store.changes !== changes) return start({ ...options, reusesAnswers: true, keepsVerdict: false });
      const pending = controls.map((control) => control.pending).filter(Boolean);
      if (!select && formErrors.pending) pending.push(formErrors.pending);
      if (!pending.length) return conclude();
      store.waiters++;
      return Promise.all(pending).then(() => (store.waiters--, wait()));
    };
    return wait();
  };
  const start = (options: RunOptions): T | Promise<T> => {
    if (!store.hasUndrawnRows) return store.resets === resets ? round(options) : conclude();
    // React draws new rows in a microtask. Their fields must join before they can be validated.
    store.hasUndrawnRows = false;
    return Promise.resolve().then(() => start(options));
  };
  return start(options);
}
