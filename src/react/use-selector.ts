import { useMemo, useSyncExternalStore } from 'react';
import { Reader, type Job, type Store } from '../core/internal';

/** Tells React when anything that a selector has read changes. */
class Subscription implements Job {
  private notify: (() => void) | undefined;
  private readonly reader = new Reader(() => {
    this.reader.forget();
    this.store?.batch.views.add(this);
  });

  constructor(private readonly store: Store | undefined) {}

  /** A component that has not subscribed may never be committed, so nothing is remembered for it. */
  read<T>(select: () => T): T {
    return this.notify ? this.reader.track(select) : select();
  }

  run(): void {
    this.notify?.();
  }

  readonly subscribe = (notify: () => void): (() => void) => {
    this.notify = notify;
    // React then runs the selector again, and its reads are remembered.
    notify();
    return () => {
      this.notify = undefined;
      this.reader.forget();
    };
  };
}

/** Renders again when what `select` returns changes. It is asked whenever a signal that it has read tells of something. */
export function useSelector<T>(store: Store | undefined, select: () => T): T {
  const subscription = useMemo(() => new Subscription(store), [store]);
  const read = () => subscription.read(select);
  return useSyncExternalStore(subscription.subscribe, read, read);
}
