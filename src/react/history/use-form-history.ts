import { useEffect, useMemo, useState } from 'react';
import { History, INTERNAL, type Store } from '../../core/internal';
import { useStore } from '../form-context';
import type { AnyForm } from '../form-provider';
import { useSelector } from '../use-selector';
import { eventTarget, isTextBox } from './text-box';

export interface FormHistoryOptions {
  /** How many steps can be taken back: 100 by default. */
  limit?: number;
}

/** A form's undo and redo. The functions keep their identity, and ignore their arguments. */
export interface FormHistory {
  /** Takes the last step back, if there is one. */
  undo(): void;
  /** Makes the last undone step again. A new edit ends what could be redone. */
  redo(): void;
  /** There is a step to take back. */
  canUndo: boolean;
  /** There is a step to make again. */
  canRedo: boolean;
}

const histories = /* @__PURE__ */ new WeakMap<Store, History>();

/** Dragging a slider is one step too. */
function isTyping(): boolean | undefined {
  const target = eventTarget();
  return target && (isTextBox(target) || target.matches('[type=range],[role=slider]'));
}

/** The one history of a form, which records while the component is mounted. */
export function useHistory(store: Store, limit: number | undefined): History {
  if (limit !== undefined && !(limit >= 0)) {
    throw new RangeError(`The history's limit is ${limit}. Give a number of steps, from 0 up.`);
  }
  if (!histories.has(store)) histories.set(store, new History(store, isTyping));
  const history = histories.get(store)!;
  const [user] = useState({ limit });
  useEffect(() => {
    const stop = history.use(user);
    const endTyping = () => history.endTyping();
    globalThis.document?.addEventListener('focusout', endTyping);
    return () => {
      globalThis.document?.removeEventListener('focusout', endTyping);
      stop();
    };
  }, [history, user]);
  useEffect(() => {
    user.limit = limit;
    history.update();
  }, [history, user, limit]);
  return history;
}

/**
 * Undo and redo for a form. A step is a run of typing in one field, one row operation, or one call that sets values or
 * resets. A new baseline from `setDefaults` is no step, and a value that it has replaced never comes back. All callers
 * with one form share one history.
 *
 * @example
 * const { undo, redo, canUndo, canRedo } = useFormHistory(form);
 */
export function useFormHistory(form?: AnyForm, { limit }: FormHistoryOptions = {}): FormHistory {
  const store = useStore(form, 'useFormHistory');
  const history = useHistory(store, limit);
  const canUndo = useSelector(store, () => history.canUndo.get());
  const canRedo = useSelector(store, () => history.canRedo.get());
  const moves = useMemo(
    () => ({ undo: () => void history.undo(), redo: () => void history.redo(), [INTERNAL]: history.store }),
    [history],
  );
  return useMemo(() => ({ ...moves, canUndo, canRedo }), [moves, canUndo, canRedo]);
}
