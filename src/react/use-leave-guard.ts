import { useEffect, useMemo, useState } from 'react';
import { UnsavedEdits } from '../core/internal';
import { useStore } from './form-context';
import type { AnyForm } from './form-provider';
import { useCommit } from './use-commit';
import { useSelector } from './use-selector';

/** What a close button or a router needs to ask before unsaved edits are lost. The functions keep their identity. */
export interface LeaveGuard {
  /** Leaving would lose something. Give it to a router's blocker. */
  hasUnsavedChanges: boolean;
  /** Calls `onLeave` at once if nothing would be lost. Otherwise it sets `isAsking`, and waits for `leave` or `stay`. */
  requestLeave(onLeave: () => void): void;
  /** The person is to be asked now: draw the question. */
  isAsking: boolean;
  /** The answer "leave". It calls `onLeave`, and nothing asks again until the next edit. */
  leave(): void;
  /** The answer "stay". */
  stay(): void;
}

/**
 * Makes the browser ask before the page closes, while the form has unsaved edits. Text that has not become a value
 * counts. A successful submit ends the asking, with or without a new baseline.
 *
 * @example
 * const { requestLeave, isAsking, leave, stay } = useLeaveGuard(form);
 * <EuiFlyout onClose={() => requestLeave(close)}>…</EuiFlyout>;
 */
export function useLeaveGuard(form?: AnyForm): LeaveGuard {
  const store = useStore(form, 'useLeaveGuard');
  const edits = useMemo(() => new UnsavedEdits(store), [store]);
  const hasUnsavedChanges = useSelector(store, () => edits.exist);
  const [isAsking, setIsAsking] = useState(false);
  useCommit(() => edits.start(), [edits]);

  // A page that has this listener cannot go into some browsers' back-forward cache, so it is there only when needed.
  useEffect(() => {
    if (!hasUnsavedChanges) return;
    const ask = (event: BeforeUnloadEvent) => {
      if (edits.exist) event.preventDefault();
    };
    window.addEventListener('beforeunload', ask);
    return () => window.removeEventListener('beforeunload', ask);
  }, [edits, hasUnsavedChanges]);

  const answers = useMemo(() => {
    let waiting: (() => void) | undefined;
    const wait = (onLeave?: () => void) => setIsAsking(!!(waiting = onLeave));
    return {
      requestLeave: (onLeave: () => void) => (edits.exist ? wait(onLeave) : onLeave()),
      leave() {
        const onLeave = waiting;
        wait();
        edits.giveUp();
        onLeave?.();
      },
      stay: () => wait(),
    };
  }, [edits]);
  return useMemo(() => ({ ...answers, hasUnsavedChanges, isAsking }), [answers, hasUnsavedChanges, isAsking]);
}
