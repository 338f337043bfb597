import { useId } from 'react';
import { apply, resolve, type ArrayItem, type List, type RowOperations, type Store } from '../../core/internal';
import { useFocusAfter } from '../use-focus-after';
import type { RowAction, RowFrame } from './row-buttons';
import type { RowListSettings } from './row-settings';

export interface ListProps extends RowListSettings {
  store: Store;
  list: List;
  items: ArrayItem[];
  operations: RowOperations;
  /** Told which row is about to take the focus, so that it can be drawn. */
  onReach?: (index: number) => void;
}

const FIELD =
  '[data-row-fields] :is(input:not([type=hidden]),select,textarea,button:not([tabindex="-1"]),[contenteditable=true]):not(:disabled)';

export const byAttribute = (root: HTMLElement, name: string, value: string): HTMLButtonElement | null =>
  root.querySelector(`[${name}="${value}"]`);

/** A row's first input, else whatever it has that takes focus. */
const firstControl = (row: HTMLElement | null) =>
  row?.querySelector<HTMLElement>(`${FIELD}:not(.euiBadge button)`) ??
  row?.querySelector<HTMLElement>('[tabindex="0"]');

function buttonsOf({ isReadOnly, canMove, canDuplicate, canRemove }: RowListSettings): RowAction[] {
  const offered = { moveUp: canMove, moveDown: canMove, duplicate: canDuplicate, remove: canRemove };
  return isReadOnly ? [] : (Object.keys(offered) as RowAction[]).filter((action) => offered[action] !== false);
}

/** What a list's buttons do, and where each leaves the focus. `kind` is what a row is called. */
export function useRowActions(props: ListProps, kind: string) {
  const { store, list, items, operations, min = 0, max = Infinity, isDisabled = false, onReach } = props;
  const id = useId();
  const [container, focusAfter] = useFocusAfter<HTMLDivElement>();
  const addId = `${id}-add`;
  const buttons = buttonsOf(props);
  const dragId = (rowId: number | undefined) => `${id}${rowId}`;

  const focusRowAt = (index: number) => {
    onReach?.(index);
    focusAfter(
      (root) =>
        firstControl(byAttribute(root, 'data-row', dragId(list.rows[index]?.node.id))) ??
        byAttribute(root, 'id', addId) ??
        root,
    );
  };
  const move = (item: ArrayItem, from: number, to: number) => () => {
    // At either end, the button that was pressed is disabled, and its opposite takes the focus.
    const goesUp = to === 0 ? false : to === items.length - 1 || to < from;
    focusAfter((root) => byAttribute(root, 'data-row-action', `${dragId(item.id)}-${goesUp ? 'moveUp' : 'moveDown'}`));
    onReach?.(to);
    operations.moveItem(from, to);
  };
  const duplicate = (item: ArrayItem, index: number) => () => {
    focusRowAt(index + 1);
    store.batch.run(() => {
      operations.duplicateItem(item.id);
      for (const path of props.omitOnDuplicate ?? []) {
        apply(store.values, { type: 'replace', node: resolve(list.rows[index + 1]!.node, path), value: undefined });
      }
    });
  };
  const remove = (item: ArrayItem, index: number) => () => {
    focusRowAt(Math.min(index, items.length - 2));
    operations.removeItem(item.id);
  };
  const frameOf = (item: ArrayItem, index: number): RowFrame => ({
    dragId: dragId(item.id),
    index,
    name: `${kind} ${index + 1}`,
    isDisabled,
    buttons,
    actions: {
      moveUp: index > 0 ? move(item, index, index - 1) : undefined,
      moveDown: index < items.length - 1 ? move(item, index, index + 1) : undefined,
      duplicate: items.length < max ? duplicate(item, index) : undefined,
      remove: items.length > min ? remove(item, index) : undefined,
    },
  });
  const add = () => {
    focusRowAt(items.length);
    operations.addItem();
  };
  return { container, addId, add, frameOf };
}
