import type { Store, SubmitEvent } from '../../core/internal';

const handled = /* @__PURE__ */ new WeakSet<object>();

/**
 * Submits for a person, who has no promise to catch. What `onSubmit` throws is logged, and stays in `submitError`.
 * `onValid` is called once for a submit that succeeds, however many clicks have shared it.
 */
export function submitFromUi(store: Store, event: SubmitEvent, onValid?: () => void): void {
  const result = store.status.form.submit(event);
  if (handled.has(result)) return;
  handled.add(result);
  result.then(
    ({ isValid }) => isValid && onValid?.(),
    (error: unknown) => console.error('hookfields: The submit failed.', error),
  );
}
