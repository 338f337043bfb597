import { Reader, type FormHook, type Store } from '../../core/internal';
import { isSameList, snapshotsOf } from './snapshots';

/** Calls `handler` now, and after each batch that has changed the data that watchers see, or `isValid`. */
export function subscribe(store: Store, handler: Parameters<FormHook['subscribe']>[0]): { unsubscribe: () => void } {
  const { batch, validation } = store;
  const { getFormData: format, validate } = store.status.form;
  const reader = new Reader(() => batch.reports.add(report));
  let last: readonly unknown[] = [];
  const report = {
    run() {
      const state = reader.track(() => [snapshotsOf(store).nested.get(), validation.isValid] as const);
      if (isSameList(last, state)) return;
      last = state;
      handler({ data: { internal: state[0], format }, isValid: state[1], validate });
    },
  };
  report.run();
  return { unsubscribe: () => (reader.forget(), void batch.reports.delete(report)) };
}
