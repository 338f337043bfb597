import {
  EuiButtonEmpty,
  EuiDragDropContext,
  EuiDroppable,
  EuiFormErrorText,
  EuiFormFieldset,
  EuiFormHelpText,
  EuiPanel,
  EuiText,
  useEuiI18n,
} from '@elastic/eui';
import { useId, type ReactElement, type ReactNode } from 'react';
import {
  isBlocking,
  type ArrayItem,
  type Content,
  type List,
  type RowOperations,
  type Store,
} from '../../core/internal';
import { useCommit } from '../../react/use-commit';
import { iconNamed } from '../icons';
import { SectionTitle } from '../section-title';
import { useFocusAfter } from '../use-focus-after';
import type { RowFrame } from './array-row';
import { setRowKind } from './row-names';

export interface RowListSettings {
  /** The name of the whole list. */
  label?: string;
  /** What one row is called, in lower case. With "host", the buttons say "Add host" and "Remove host 2". */
  itemLabel?: string;
  /** Drawn under the list. */
  helpText?: ReactNode;
  /** Drawn when there are no rows. `null` draws nothing. */
  emptyText?: ReactNode;
  /** The fewest rows. It starts with this many, or with one if `min` is not given. */
  min?: number;
  /** The most rows. */
  max?: number;
  /** Nobody can add, remove or move a row. The fields inside have their own `isDisabled`. */
  isDisabled?: boolean;
}

interface RowListProps extends RowListSettings {
  store: Store;
  list: List;
  items: ArrayItem[];
  operations: RowOperations;
  /** The rows to draw, if not all: the first index, and the one after the last. */
  range?: [number, number];
  /** Told which row is about to take the focus, so that it can be brought into `range`. */
  onReach?: (index: number) => void;
  /** The label is drawn as a section's title. */
  isTitled?: boolean;
  header?: ReactNode;
  footer?: ReactNode;
  /** No row can ever be added. */
  hidesAdd?: boolean;
  drawRow(frame: RowFrame, item: ArrayItem, index: number): ReactElement;
}

const FIELD =
  '[data-row-fields] :is(input:not([type=hidden]),select,textarea,button:not([tabindex="-1"]),[contenteditable=true]):not(:disabled)';

const byAttribute = (root: HTMLElement, name: string, value: string) =>
  root.querySelector<HTMLButtonElement>(`[${name}="${value}"]`);

/** A row's first input, else whatever it has that takes focus. */
const firstControl = (row: HTMLElement | null) =>
  row?.querySelector<HTMLElement>(`${FIELD}:not(.euiBadge button)`) ??
  row?.querySelector<HTMLElement>('[tabindex="0"]');

/** What surrounds a list's rows: its legend, dragging, the add button, its errors, and where the focus goes. */
export function RowList({
  store,
  list,
  items,
  operations,
  range: [first, end] = [0, Infinity],
  ...props
}: RowListProps): ReactElement {
  const { label, helpText, itemLabel, min = 0, max = Infinity, isDisabled = false, onReach } = props;
  const { addItem, removeItem, moveItem, duplicateItem } = operations;
  const [rowWord = '', noRows] = useEuiI18n<string[]>(
    ['hookfields.rows.row', 'hookfields.rows.empty'],
    ['row', 'Nothing has been added.'],
  );
  const addText = useEuiI18n('hookfields.rows.add', 'Add {item}', { item: itemLabel ?? rowWord });
  const id = useId();
  const [container, focusAfter] = useFocusAfter<HTMLDivElement>();
  const addId = `${id}-add`;

  useCommit(() => {
    // The list's error is drawn beside the add button. If that is disabled, there are too many rows, and one must go.
    const add = container.current && byAttribute(container.current, 'id', addId);
    list.element = !add || add.disabled ? container.current : add;
  });

  const dragId = (rowId: number | undefined) => `${id}${rowId}`;
  const focusRowAt = (index: number) => {
    onReach?.(index);
    focusAfter(
      (root) =>
        firstControl(byAttribute(root, 'data-row', dragId(list.rows[index]?.node.id))) ??
        byAttribute(root, 'id', addId),
    );
  };
  const move = (item: ArrayItem, from: number, to: number) => () => {
    // At either end, the button that was pressed is disabled, and its opposite takes the focus.
    const goesUp = to === 0 ? false : to === items.length - 1 || to < from;
    focusAfter((root) => byAttribute(root, 'data-row-action', `${dragId(item.id)}-${goesUp ? 'moveUp' : 'moveDown'}`));
    onReach?.(to);
    moveItem(from, to);
  };
  const actionsOf = (item: ArrayItem, index: number) => ({
    moveUp: index > 0 ? move(item, index, index - 1) : undefined,
    moveDown: index < items.length - 1 ? move(item, index, index + 1) : undefined,
    duplicate: items.length < max ? () => (focusRowAt(index + 1), duplicateItem(item.id)) : undefined,
    remove: items.length > min ? () => (focusRowAt(Math.min(index, items.length - 2)), removeItem(item.id)) : undefined,
  });
  const rowName = itemLabel ?? (label ? `${label} ${rowWord}` : rowWord);
  useCommit(() => setRowKind(list, rowName));
  const notes = [
    ...(store.validation.validities.find(list)?.errors ?? []),
    ...(helpText ? [{ message: helpText as Content, __isBlocking__: false }] : []),
  ];
  const describedBy = notes.map((_, index) => `${id}-note-${index}`).join(' ') || undefined;

  return (
    <EuiFormFieldset
      className="euiFormRow"
      style={{ marginBlock: 16, minWidth: 0 }}
      legend={label ? { children: props.isTitled ? <SectionTitle>{label}</SectionTitle> : label } : undefined}
      aria-describedby={describedBy}
    >
      <div ref={container}>
        {props.header}
        <EuiDragDropContext
          onDragEnd={({ source, destination }) => destination && moveItem(source.index, destination.index)}
        >
          <EuiDroppable droppableId={id}>
            {items.slice(first, end).map((item, offset) => {
              const index = first + offset;
              const name = `${rowName} ${index + 1}`;
              return props.drawRow(
                { dragId: dragId(item.id), index, name, isDisabled, actions: actionsOf(item, index) },
                item,
                index,
              );
            })}
          </EuiDroppable>
        </EuiDragDropContext>
        {props.footer}
        {!items.length && props.emptyText !== null && (
          <EuiPanel color="subdued" paddingSize="m">
            <EuiText size="s">{props.emptyText ?? noRows}</EuiText>
          </EuiPanel>
        )}
        {!props.hidesAdd && (
          <EuiButtonEmpty
            id={addId}
            size="s"
            flush="left"
            iconType={iconNamed('plusCircle')}
            isDisabled={isDisabled || items.length >= max}
            aria-label={label && !itemLabel ? `${addText}: ${label}` : undefined}
            aria-describedby={describedBy}
            onClick={() => (focusRowAt(items.length), addItem())}
          >
            {addText}
          </EuiButtonEmpty>
        )}
      </div>
      {notes.map((note, index) => {
        const Note = isBlocking(note) ? EuiFormErrorText : EuiFormHelpText;
        return (
          <Note key={index} id={`${id}-note-${index}`}>
            {typeof note.message === 'function' ? note.message() : note.message}
          </Note>
        );
      })}
    </EuiFormFieldset>
  );
}
