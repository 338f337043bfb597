import { useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { FormData, TreeNode, ValueAt } from '../../core/internal';
import { useRegion } from '../../react/reveal/use-region';
import type { RowOf, UseArrayOptions } from '../../react/use-array';
import { useCommit } from '../../react/use-commit';
import { useSelector } from '../../react/use-selector';
import type { RowListSettings } from '../rows/row-settings';
import type { ListProps } from '../rows/use-row-actions';
import { useRows } from '../rows/use-rows';
import { Cells } from './cells';
import { toColumn, type Column, type TableColumn } from './column';
import { DrawnTable } from './drawn-table';

export interface TableRowsProps<Shape extends object = FormData, Path extends string = string>
  extends UseArrayOptions<Shape, Path>, RowListSettings {
  /** The cells of each row: `{ key, label, component }`, with the component's own props and its `validations`. */
  columns: readonly TableColumn<NoInfer<RowOf<ValueAt<Shape, Path>>>>[];
  /** How many rows are drawn at a time. 20 by default. */
  pageSize?: number;
  /** Nobody can change a cell, or add, remove or move a row. */
  isDisabled?: boolean;
  /** True gives each row a duplicate button. */
  canDuplicate?: boolean;
  /** True gives each row buttons that move it up and down. */
  canMove?: boolean;
}

/** The position of the row of a list that a place is in. */
const rowIndexOf = (node: TreeNode, list: TreeNode): number =>
  node.parent === list || !node.parent ? Number(node.key) : rowIndexOf(node.parent, list);

/** Keeps the cells in the form. It renders for each change of errors, so that it knows when those are a render's cause. */
function JoinedCells(props: { cells: Cells; columns: readonly Column[]; drawnRows: TreeNode[] }): null {
  const { cells } = props;
  const { invalid } = cells.store.validation.validities;
  const version = useSelector(cells.store, () => (invalid.track(), invalid.version));
  const seen = useRef(version);
  useCommit(() => {
    const isEcho = seen.current !== version;
    seen.current = version;
    cells.setColumns(props.columns, props.drawnRows, isEcho);
  });
  useEffect(() => cells.start(), [cells]);
  return null;
}

interface PagedTableProps {
  rows: ListProps;
  columns: readonly TableColumn[];
  pageSize: number;
}

/** Keeps the page, and turns it to a cell that someone is taken to. */
function PagedTable({ rows, columns: given, pageSize }: PagedTableProps): ReactElement {
  const { store, list } = rows;
  const [position, setPosition] = useState(0);
  const startOfPage = (index: number) =>
    Math.floor(Math.max(0, Math.min(index, list.rows.length - 1)) / pageSize) * pageSize;
  const first = startOfPage(position);
  const region = useRegion(store, {
    reveal(control) {
      const start = control ? startOfPage(rowIndexOf(control.node, list.node)) : first;
      return start !== first && setPosition(start);
    },
  });
  const cells = useMemo(() => new Cells(store, list, region), [store, list, region]);
  const columns = useMemo(() => given.map(toColumn), [given]);
  return (
    <>
      <JoinedCells
        {...{ cells, columns }}
        drawnRows={list.rows.slice(first, first + pageSize).map(({ node }) => node)}
      />
      <DrawnTable table={{ ...rows, cells, columns, onReach: setPosition }} {...{ first, pageSize }} />
    </>
  );
}

/**
 * Compact rows under one header, for a list of small records. It draws a page at a time, while every row is validated
 * and submitted, and going to an error turns to its page. A paste from a spreadsheet fills cells and adds rows. Where
 * the columns have too little room, each row is a card.
 *
 * @example
 * <TableRows path="hosts" columns={[{ key: 'name', label: 'Name' }, { key: 'port', label: 'Port', component: NumberField }]} />
 */
export function TableRows<Shape extends object = FormData, Path extends string = string>(
  props: TableRowsProps<Shape, Path>,
): ReactNode;
export function TableRows({
  columns,
  pageSize = 20,
  canDuplicate = false,
  canMove = false,
  ...props
}: TableRowsProps): ReactNode {
  const [rows, isHidden] = useRows('TableRows', { ...props, canDuplicate, canMove });
  if (!(pageSize >= 1)) throw new RangeError(`TableRows was given a pageSize of ${pageSize}. Give 1 or more.`);
  const size = Math.min(Math.floor(pageSize), Number.MAX_SAFE_INTEGER);
  return isHidden ? null : <PagedTable rows={rows} columns={columns} pageSize={size} />;
}
