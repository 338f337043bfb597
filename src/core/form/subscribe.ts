import { Reader } from '../signals/signal';
import type { FormData, FormHook, OnUpdateHandler } from '../types/form';
import { getFormData } from '../values/output';
import { readValue } from '../values/read';
import type { Store } from './store';

/** Calls `handler` now, and after each batch that has changed a value, the set of fields or `isValid`. */
export function subscribe(
  { batch, tree, validation }: Store,
  handler: OnUpdateHandler,
  validate: FormHook['validate'],
): { unsubscribe: () => void } {
  const reader = new Reader(() => batch.reports.add(report));
  let last: { version: number; isValid: boolean | undefined } | undefined;
  const report = {
    run() {
      const [internal = {}, isValid] = reader.track(
        () => [readValue(tree.root) as FormData, validation.isValid] as const,
      );
      const { version } = tree.root;
      if (last?.version === version && last.isValid === isValid) return;
      last = { version, isValid };
      handler({ data: { internal, format: () => getFormData(tree) }, isValid, validate });
    },
  };
  report.run();
  return {
    unsubscribe() {
      reader.forget();
      batch.reports.delete(report);
    },
  };
}
