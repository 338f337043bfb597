import { EuiButtonEmpty, EuiPagination, useEuiI18n, useEuiTheme } from '@elastic/eui';
import { useMemo, type ReactElement } from 'react';
import { foresee, listOperations, readValue, type Binding, type List } from '../../core/internal';
import { displayText } from '../../react/dom-host';
import { useStore } from '../../react/form-context';
import { useSelector } from '../../react/use-selector';
import { ArrayRow, type RowFrame } from '../rows/array-row';
import { RowList } from '../rows/row-list';
import { useWidgetDefaults } from '../widget-defaults';
import { FoldButton } from './fold-button';
import { shortened } from './long-help';
import { labelOf } from './names';
import { useFold, usePosition, useSignal, type Draw } from './subscriptions';

const PAGE_SIZE = 20;

const keyOfEntry = (row: unknown) => (row as { key?: string }).key;

/** What gives a row's title, if it folds. One field does not, and a union may become one at any time. */
function titleOf(row: Binding) {
  const { keyConfig, title } = row.parent!.entry;
  const content = keyConfig ? row.children[1] : row;
  content?.track();
  return content?.inner.entry['~kind'] === 'field' ? undefined : keyConfig ? keyOfEntry : title;
}

function useTitle(row: Binding): string | undefined {
  const { node } = row;
  const store = useStore(undefined, 'SchemaFields');
  const valueOf = () => (node.some(({ isKnown }) => isKnown) ? readValue(node) : (node.track(), foresee(node)));
  return useSelector(store, () => {
    const title = titleOf(row);
    return title && (node.isInForm ? displayText(title(valueOf() ?? {})) : '');
  });
}

interface SchemaRowProps {
  row: Binding;
  frame: RowFrame;
  startsOpen: boolean;
  draw: Draw;
}

function SchemaRow({ row, frame, startsOpen, draw }: SchemaRowProps): ReactElement {
  const title = useTitle(row);
  const folds = title !== undefined;
  const [isOpen, toggle] = useFold(row, startsOpen || !folds);
  const heading = folds ? (
    <FoldButton isOpen={isOpen} onClick={toggle}>
      {title.trim() || frame.name}
    </FoldButton>
  ) : undefined;
  return (
    <ArrayRow {...frame} heading={heading}>
      {(isOpen || !folds) && draw(row)}
    </ArrayRow>
  );
}

/** The fixed positions of a tuple. Only the last can go, or the others would change their meaning. */
function Positions({ children, onShorten }: { children: ReactElement[]; onShorten?: () => void }): ReactElement {
  const { border, size } = useEuiTheme().euiTheme;
  const text = useEuiI18n('hookfields.schema.shorten', 'Remove the last');
  return (
    <div style={{ borderInlineStart: border.thin, paddingInlineStart: size.base, marginBottom: size.s }}>
      <div style={{ display: 'grid', gap: size.base }}>
        {children.map((child) => (
          <div key={child.key} style={{ minWidth: 0 }}>
            {child}
          </div>
        ))}
      </div>
      {onShorten && (
        <EuiButtonEmpty size="xs" flush="left" color="text" onClick={onShorten}>
          {text}
        </EuiButtonEmpty>
      )}
    </div>
  );
}

/** The rows of a list or a map, a page at a time. */
export function SchemaRows({ binding, draw }: { binding: Binding; draw: Draw }): ReactElement {
  const { entry, children, node } = binding;
  const list = binding.control as List;
  const store = useSignal(list);
  const { newItem, positions = [] } = entry;
  const operations = useMemo(() => {
    const plain = listOperations(store, list);
    return newItem ? { ...plain, addItem: () => plain.insertItem(list.rows.length, newItem(list.rows.length)) } : plain;
  }, [store, list, newItem]);
  const { isReadOnly, isDisabled } = useWidgetDefaults();
  const [position, setPosition] = usePosition(children, PAGE_SIZE);
  const page = Math.floor(position / PAGE_SIZE);
  const label = labelOf(binding);
  const pagesName = useEuiI18n('hookfields.schema.pages', 'Pages of {label}', { label: label ?? node.path });
  const fixed = children.slice(0, positions.length);
  const isLocked = isReadOnly || isDisabled;
  const canShorten = !isLocked && children.length <= positions.length && children.length > (entry.min ?? 0);

  return (
    <RowList
      store={store}
      list={list}
      items={list.value}
      operations={operations}
      label={label}
      helpText={shortened(entry.config.helpText)}
      canAdd={!fixed.length || children.length < (entry.max ?? Infinity)}
      header={
        fixed.length > 0 && (
          <Positions onShorten={canShorten ? () => operations.removeItem(fixed.at(-1)!.node.id) : undefined}>
            {fixed.map(draw)}
          </Positions>
        )
      }
      itemLabel={entry.itemLabel}
      min={entry.min}
      max={entry.max}
      isTitled={!binding.outer.parent?.entry.config.label && !node.parent?.parent && binding.outer === binding}
      emptyText={null}
      range={[Math.max(fixed.length, page * PAGE_SIZE), (page + 1) * PAGE_SIZE]}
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
      drawRow={(given, item, index) => {
        // No row moves into a tuple's positions.
        const frame = index === fixed.length ? { ...given, actions: { ...given.actions, moveUp: undefined } } : given;
        const row = children[index]!;
        const startsOpen = item.isNew || children.length === 1 || !!row.node.written;
        return <SchemaRow key={item.id} {...{ row, frame, draw, startsOpen }} />;
      }}
    />
  );
}
