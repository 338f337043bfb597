import { useInsertionEffect, useMemo, useRef } from 'react';
import { FormEdits, Keeper, Shelf, type DraftStorage } from '../../core/internal';
import { useStore } from '../form-context';
import type { AnyForm } from '../form-provider';
import { useCommit } from '../use-commit';
import { useSelector } from '../use-selector';
import { isShownAsSecret } from './secret-inputs';

export interface FormDraftOptions {
  /**
   * The storage's key, which names the record, and the user if several share a browser. With none, nothing is kept. When
   * it changes, the edits are stored under the old key and leave the form, unless a save has brought the new one.
   */
  key: string | undefined;
  /** Where drafts are kept: `localStorage` by default. One that is full, forbidden or `null` is passed over. */
  storage?: DraftStorage | null;
  /** Change it when the form's fields change their meaning. A draft of another version is not offered. */
  version?: string | number;
  /** After how many milliseconds a draft is no longer offered: a week by default. */
  maxAge?: number;
  /**
   * Paths that are never stored, nor anything under them. `users[*].token` is that key in every row, and so is the same
   * path with any index or with none. Passwords, secrets and files need not be listed.
   */
  exclude?: readonly string[];
}

/** The draft of an earlier visit, and what can be done with it. */
export interface FormDraft {
  /** Set while such a draft waits for an answer. `savedAt` is in milliseconds, as `Date.now()` gives it. */
  saved: { savedAt: number } | undefined;
  /** Lays its edits over the form. If the record has not loaded yet, the rest follows when it has. */
  restore(): void;
  /** Removes it. With none waiting, it removes what this visit has stored, until the next edit. */
  discard(): void;
}

const WEEK = 7 * 24 * 60 * 60 * 1000;
const nothing = () => {};

/** Stores at once when the page is hidden, since it may never be shown again. Returns what ends that. */
function onHide(flush: () => void): () => void {
  const pairs =
    typeof document === 'undefined'
      ? []
      : ([
          [document, 'visibilitychange'],
          [window, 'pagehide'],
        ] as const);
  for (const [target, type] of pairs) target.addEventListener(type, flush);
  return () => pairs.forEach(([target, type]) => target.removeEventListener(type, flush));
}

/**
 * Keeps a form's edits in a storage: after a pause, when the page is hidden, and on unmount. A successful submit clears
 * them. Nothing is restored unasked. With two tabs on one key, the draft is that of the tab that was edited last, and
 * neither tab removes the other's.
 *
 * @example
 * const { saved, restore, discard } = useFormDraft(form, { key: `role:${id}` });
 */
export function useFormDraft(form: AnyForm | undefined, options: FormDraftOptions): FormDraft {
  const store = useStore(form, 'useFormDraft');
  const { key, version = null } = options;
  const edits = useMemo(() => new FormEdits(store, isShownAsSecret), [store]);
  const latest = useRef(options);
  const last = useRef<{ key: string; keeper: Keeper }>();
  const storage = useRef(options.storage);
  const keeper = useMemo(() => {
    const shelf = key && new Shelf(key, () => (storage.current === undefined ? localStorage : storage.current));
    return shelf ? new Keeper(edits, shelf, version) : undefined;
  }, [edits, key, version]);

  // This kind of effect runs before the cleanup below, which must know whether the key is changing.
  useInsertionEffect(() => void (latest.current = options));
  useCommit(() => edits.start(), [edits]);
  useCommit(() => {
    storage.current = options.storage;
    edits.exclude(options.exclude ?? []);
  });
  // A layout effect ends before any field has left the form.
  useCommit(() => {
    if (!keeper || !key) return;
    if (last.current && last.current.key !== key) edits.leaveRecord(last.current.keeper.isSaving);
    last.current = { key, keeper };
    const stop = keeper.start(latest.current.maxAge ?? WEEK);
    const stopListening = onHide(keeper.flush);
    return () => {
      stopListening();
      stop(latest.current.key !== key);
    };
  }, [edits, keeper, key]);

  const saved = useSelector(store, () => keeper?.saved.get());
  return useMemo(
    () => ({ saved, restore: keeper?.restore ?? nothing, discard: keeper?.discard ?? nothing }),
    [saved, keeper],
  );
}
