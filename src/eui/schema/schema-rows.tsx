import { EuiPagination, useEuiI18n } from '@elastic/eui';
import { useMemo, type ReactElement } from 'react';
import { foresee, listOperations, readValue, type Binding, type List } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { useStore } from '../../react/form-context';
import { useSelector } from '../../react/use-selector';
import { ArrayRow, type RowFrame } from '../rows/array-row';
import { RowList } from '../rows/row-list';
import { FoldButton } from './fold-button';
import { useFold, usePosition, useSignal } from './subscriptions';

const PAGE_SIZE = 20;

type Draw = (binding: Binding) => ReactElement;

function useTitle({ node }: Binding, title: (row: unknown) => unknown): string {
  const store = useStore(undefined, 'SchemaFields');
  const valueOf = () => (node.some(({ isKnown }) => isKnown) ? readValue(node) : (node.track(), foresee(node)));
  return useSelector(store, () => (node.isInForm ? displayText(title(valueOf() ?? {})) : ''));
}

interface FoldingRowProps {
  row: Binding;
  frame: RowFrame;
  title: (row: unknown) => unknown;
  startsOpen: boolean;
  draw: Draw;
}

function FoldingRow({ row, frame, title, startsOpen, draw }: FoldingRowProps): ReactElement {
  const [isOpen, toggle] = useFold(row, startsOpen);
  const heading = (
    <FoldButton isOpen={isOpen} onClick={toggle}>
      {useTitle(row, title).trim() || frame.name}
    </FoldButton>
  );
  return (
    <ArrayRow {...frame} heading={heading}>
      {isOpen && draw(row)}
    </ArrayRow>
  );
}

const keyOfEntry = (row: unknown) => (row as { key?: string }).key;

/** The rows of a list or a map, a page at a time. */
export function SchemaRows({ binding, draw }: { binding: Binding; draw: Draw }): ReactElement {
  const { entry, children, node } = binding;
  const list = binding.control as List;
  const store = useSignal(list);
  const operations = useMemo(() => listOperations(store, list), [store, list]);
  const [position, setPosition] = usePosition(children);
  const page = Math.floor(position / PAGE_SIZE);
  const label =
    entry.config.label ?? (node.isElement || binding.parent?.parent?.entry.keyConfig ? undefined : node.key);
  const pagesName = useEuiI18n('hookfields.schema.pages', 'Pages of {label}', { label: label ?? node.path });
  const titleOf = (row: Binding) =>
    entry.keyConfig
      ? row.children[1]?.entry['~kind'] !== 'field' && keyOfEntry
      : row.entry['~kind'] !== 'field' && entry.title;

  return (
    <RowList
      store={store}
      list={list}
      items={list.value}
      operations={operations}
      label={label}
      helpText={entry.config.helpText}
      itemLabel={entry.itemLabel}
      min={entry.min}
      max={entry.max}
      isTitled={!binding.parent?.entry.config.label && !node.parent?.parent}
      emptyText={null}
      range={[page * PAGE_SIZE, (page + 1) * PAGE_SIZE]}
      onReach={setPosition}
      footer={
        children.length > PAGE_SIZE && (
          <EuiPagination
            aria-label={pagesName}
            pageCount={Math.ceil(children.length / PAGE_SIZE)}
            activePage={page}
            onPageClick={(next) => setPosition(next * PAGE_SIZE)}
          />
        )
      }
      drawRow={(frame, item, index) => {
        const row = children[index]!;
        const title = titleOf(row);
        return title ? (
          <FoldingRow key={item.id} {...{ row, frame, title, draw }} startsOpen={item.isNew || children.length === 1} />
        ) : (
          <ArrayRow key={item.id} {...frame}>
            {draw(row)}
          </ArrayRow>
        );
      }}
    />
  );
}
