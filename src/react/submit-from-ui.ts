import type { Store, SubmitEvent } from '../core/internal';

const logged = /* @__PURE__ */ new WeakSet<object>();

/** Submits for a person, who has no promise to catch. What `onSubmit` throws is logged, and stays in `submitError`. */
export function submitFromUi(store: Store, event: SubmitEvent): void {
  const result = store.status.form.submit(event);
  if (logged.has(result)) return;
  logged.add(result);
  result.catch((error: unknown) => console.error('hookfields: The submit failed.', error));
}
