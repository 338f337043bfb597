import { useEffect, useRef, type RefObject } from 'react';
import type { Store } from '../../core/internal';
import { elementOf } from '../../react/form-element/submit-buttons';
import { isTextBox } from '../../react/history/text-box';
import { useCommit } from '../../react/use-commit';

export type Move = 'undo' | 'redo';

const FORM = 'form,[data-inner-form]';
const DIALOG = 'dialog,[role=dialog],[role=alertdialog]';

/** The buttons that are listening. Those of the form that was last worked in come last. */
const listening: RefObject<HTMLElement>[] = [];

function moveFor({ key = '', code, ctrlKey, metaKey, shiftKey, altKey, isComposing }: KeyboardEvent): Move | undefined {
  if (!(ctrlKey || metaKey) || altKey || isComposing) return;
  // A layout with no Latin letters has these commands at the usual places.
  const letter = (/^[ -~]+$/.test(key) ? key : code?.replace('Key', ''))?.toLowerCase();
  if (letter === 'z') return shiftKey ? 'redo' : 'undo';
  if (letter === 'y' && ctrlKey && !shiftKey) return 'redo';
}

/** Whether an element is one of a form's own, and not an inner form's. */
function isInForm(store: Store, target: Element): boolean {
  const form = elementOf(store);
  if (form) return form.contains(target) && target.closest(FORM) === form.closest(FORM);
  return [...store.values.live.items].some(({ element }) => (element as Partial<Node> | null)?.contains?.(target));
}

/**
 * Calls `onMove` for the usual keys, pressed in a form or around its buttons. A text box keeps them for its own undo.
 * But a move puts the focus in one, and the next press must go on from there. So this returns a function that borrows the
 * keys until the person types, clicks or presses anything else.
 */
export function useUndoKeys(
  store: Store,
  buttons: RefObject<HTMLElement>,
  onMove: ((move: Move) => void) | undefined,
): () => void {
  const isBorrowed = useRef(false);
  const latest = useRef(onMove);
  useCommit(() => void (latest.current = onMove));
  useEffect(() => {
    const isOwn = (target: Element) => !!buttons.current?.contains(target) || isInForm(store, target);
    const dialogOf = (element: Element | null) => element?.closest(DIALOG);
    const isNearest = (target: Element) =>
      !target.closest(FORM) &&
      buttons ===
        listening.filter(({ current }) => target === document.body || dialogOf(current) === dialogOf(target)).pop();
    const targetOf = (event: Event) =>
      event.composedPath()[0] instanceof Element ? (event.composedPath()[0] as Element) : document.body;

    const giveBack = () => void (isBorrowed.current = false);
    const onKeyDown = (event: KeyboardEvent) => {
      const move = moveFor(event);
      const target = targetOf(event);
      if (!move && !/^(Control|Meta|Shift)$/.test(event.key)) giveBack();
      if (!move || !latest.current || event.defaultPrevented) return;
      if (isTextBox(target) ? !(isBorrowed.current && isOwn(target)) : !(isOwn(target) || isNearest(target))) return;
      event.preventDefault();
      latest.current(move);
    };
    const onFocus = (event: Event) => {
      if (listening.at(-1) !== buttons && isOwn(targetOf(event)))
        listening.push(...listening.splice(listening.indexOf(buttons), 1));
    };
    const listeners = Object.entries({
      keydown: onKeyDown as EventListener,
      focusin: onFocus,
      input: giveBack,
      change: giveBack,
      pointerdown: giveBack,
    });
    listening.push(buttons);
    for (const [type, listener] of listeners) document.addEventListener(type, listener);
    return () => {
      listening.splice(listening.indexOf(buttons), 1);
      for (const [type, listener] of listeners) document.removeEventListener(type, listener);
    };
  }, [store, buttons]);
  return () => void (isBorrowed.current = true);
}
