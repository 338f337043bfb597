import { EuiScreenReaderOnly, useEuiI18n } from '@elastic/eui';
import { useRef, useState, type ReactElement } from 'react';
import type { Control, Store, TreeNode } from '../../core/internal';
import { useStore } from '../../react/form-context';
import type { AnyForm } from '../../react/form-provider';
import { useHistory, type FormHistory } from '../../react/history/use-form-history';
import { navigationOf } from '../../react/reveal/navigation';
import { useAfterDraw } from '../../react/reveal/use-after-draw';
import { useSelector } from '../../react/use-selector';
import { IconButton } from '../icon-button';
import { iconNamed } from '../icons';
import { placeName } from '../summary/field-name';
import { useWidgetDefaults } from '../widget-defaults';
import { useUndoKeys, type Move } from './use-undo-keys';

export interface UndoButtonsProps {
  /** Needed outside the `<Form>`, as in a flyout's footer. */
  form?: AnyForm;
  /** What `useFormHistory` has returned, in place of `form`. */
  history?: FormHistory;
  /** How many steps can be taken back: 100 by default. */
  limit?: number;
  /** Turns the buttons and the keys off, as does a read-only or disabled `WidgetDefaults`. */
  isDisabled?: boolean;
}

const KEYS = { undo: 'Control+Z Meta+Z', redo: 'Control+Shift+Z Meta+Shift+Z Control+Y' };
/** So many of a row's fields are tried for the focus. */
const MAX_TRIES = 10;

/** Focuses the first of some controls that can take it. */
function focusFirst(store: Store, [control, ...others]: Control[], onMiss: () => void): void {
  if (control) navigationOf(store).goTo(control, () => focusFirst(store, others, onMiss));
  else onMiss();
}

/**
 * Undo and redo buttons, which also answer to Ctrl+Z and to Ctrl+Shift+Z or Ctrl+Y, and to ⌘ on a Mac. A text box that is
 * being typed in keeps those keys for its own undo. The focus goes to what has changed, and a screen reader names it.
 */
export function UndoButtons({ form, history: given, limit, ...props }: UndoButtonsProps): ReactElement {
  const store = useStore(given ?? form, 'UndoButtons');
  const history = useHistory(store, limit);
  const can = {
    undo: useSelector(store, () => history.canUndo.get()),
    redo: useSelector(store, () => history.canRedo.get()),
  };
  const { isDisabled, isReadOnly } = useWidgetDefaults({ isDisabled: props.isDisabled });
  const isOff = isDisabled || isReadOnly;
  const [undo, redo, undone, redone, rowWord] = useEuiI18n<string[]>(
    ['undo.undo', 'undo.redo', 'undo.undone', 'undo.redone', 'rows.row'].map((token) => `hookfields.${token}`),
    ['Undo', 'Redo', 'Undone', 'Redone', 'row'],
  );
  const [news, setNews] = useState({ text: '', count: 0 });
  const container = useRef<HTMLDivElement>(null);
  const afterDraw = useAfterDraw();

  const show = (move: Move, node: TreeNode) => {
    const name = placeName(node, node.field ?? node.list, rowWord!);
    const text = [move === 'undo' ? undone : redone, name].filter(Boolean).join(': ');
    setNews(({ count }) => ({ text, count: count + 1 }));
    focusFirst(store, node.isInForm ? node.controls.slice(0, MAX_TRIES) : [], () => {
      container.current?.querySelector<HTMLElement>('button:enabled')?.focus();
    });
  };
  const make = (move: Move) => {
    const node = history[move]();
    if (!node) return;
    borrowKeys();
    // Fields that come back are drawn in the first render, and have joined the form by the second.
    afterDraw(() => afterDraw(() => show(move, node)));
  };
  const borrowKeys = useUndoKeys(store, container, isOff ? undefined : make);

  return (
    <div ref={container} style={{ display: 'inline-flex', gap: 4, position: 'relative' }}>
      {(['undo', 'redo'] as const).map((move) => (
        <IconButton
          key={move}
          name={(move === 'undo' ? undo : redo)!}
          iconType={iconNamed(move)}
          size="s"
          aria-keyshortcuts={KEYS[move]}
          isDisabled={isOff || !can[move]}
          onClick={() => make(move)}
        />
      ))}
      <EuiScreenReaderOnly>
        <div role="status" aria-live="polite">
          {/* A new element is read out even if its text is the same. */}
          <span key={news.count}>{news.text}</span>
        </div>
      </EuiScreenReaderOnly>
    </div>
  );
}
